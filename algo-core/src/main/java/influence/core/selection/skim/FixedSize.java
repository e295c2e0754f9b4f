package influence.core.selection.skim;

/** A sketch is full when it holds so many samples, as in the paper. */
final class FixedSize implements SketchSize {
  private final int size;
  private final Ranks ranks;
  private double spread;

  FixedSize(int size, Ranks ranks) {
    this.size = size;
    this.ranks = ranks;
  }

  @Override
  public double leastRate(double top) {
    return Math.min(size / top, ranks.lastRate(size, spread));
  }

  @Override
  public double floor(double top) {
    return ranks.rate() >= ranks.lastRate(size, spread) ? 0 : Math.min(top, size / ranks.rate());
  }

  @Override
  public double fullRate(Round round) {
    return 0;
  }

  @Override
  public void recordSeed(double priority, double gain) {
    spread += gain;
  }
}
