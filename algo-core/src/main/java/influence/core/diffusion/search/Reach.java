package influence.core.diffusion.search;

/** The two extremes between which every outcome lies. */
public enum Reach {
  /** What is reached in every outcome, or some of it. */
  CERTAIN,

  /** What is reached in any outcome, or more. */
  POSSIBLE;

  /** Whether an arc of this probability counts as live. */
  public boolean includes(double probability) {
    return this == CERTAIN ? probability >= 1 : probability > 0;
  }
}
