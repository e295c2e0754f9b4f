package influence.core.selection.skim;

/** The paper's k: when a sketch is full. All rates are at most that at which the ranks run out. */
public interface SketchSize {
  /** The paper's own k, in its experiments (6.1). */
  int PAPER = 64;

  /** At this size the noise of a count, 1 / sqrt(k), is 3 %. */
  int LARGE = 1024;

  /** Below this rate no sketch is full, if the best one shows this priority. */
  double leastRate(double top);

  /** The priority down to which a round may take seeds, if none is above {@code top}. */
  double floor(double top);

  /** About the rate at which the sketch of the round's leader is full. */
  double fullRate(Round round);

  void recordSeed(double priority, double gain);

  /** Accuracy that nobody asked for by name may take so many entries: 64 MiB, and some a node. */
  static long maxEntries(int nodeCount) {
    return (1 << 24) + 8L * nodeCount;
  }
}
