package influence.core.selection;

/** Yields seeds in greedy order. */
public interface SeedOrder {
  int NONE = -1;

  /** The next seed, or {@link #NONE}. */
  int next();

  /** The last seed's gain on the samples that chose it, which runs high. */
  double lastGain();

  long samples();

  Method method();
}
