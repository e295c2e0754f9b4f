package influence.core.selection;

/**
 * What chooses the seeds of an order: one algorithm, which may hand over to SKIM.
 *
 * @param handOver how many seeds it chooses itself
 */
public record Method(String name, int handOver) {
  public static final Method SKIM = new Method("SKIM");
  public static final Method PMC = new Method("PMC");

  /** Greedy on samples that are given, such as an oracle's. */
  public static final Method UNNAMED = new Method("");

  public Method(String name) {
    this(name, Integer.MAX_VALUE);
  }

  /** The names of those that chose the first so many seeds. */
  public String of(int seeds) {
    if (seeds <= handOver) {
      return name;
    }
    return handOver == 0 ? SKIM.name : name + "+" + SKIM.name;
  }
}
