package influence.core;

/** A node to take out. */
public interface RankedBlocker {
  /** Its number. */
  int node();

  /** What it saves beside the blockers before it. */
  double saving();

  /** What the sources still reach, themselves included. */
  double spread();
}
