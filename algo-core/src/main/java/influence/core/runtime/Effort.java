package influence.core.runtime;

/**
 * What counts as giant and as cheap, wherever a route or an accuracy is chosen by its work. Work is
 * counted, never timed, so no answer depends on the machine.
 */
public final class Effort {
  /** A sample of this many nodes is one of a giant cascade. */
  public static final int GIANT = 256;

  /** This many visits of reverse searches take some hundredths of a second. */
  public static final int CHEAP_VISITS = 1 << 22;

  /** A visit costs about this many steps of a forward cascade, most of which flip one coin. */
  public static final int VISIT_WORK = 4;

  private Effort() {}

  /** Whether samples of this mean size are mostly spent in giant cascades. */
  public static boolean isGiantMean(double meanSize) {
    return meanSize >= GIANT;
  }
}
