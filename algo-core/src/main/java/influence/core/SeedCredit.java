package influence.core;

/** What one seed is worth to its set. */
public interface SeedCredit {
  /** Its number. */
  int node();

  /** Its own spread. */
  double alone();

  /** Its Shapley value. The shares of a set add up to its spread. */
  double share();

  /** What the set loses without it. */
  double loss();
}
