package influence.core.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How an action's influence is spread over the time after it. Delays count in steps of the log's
 * clock. Octave b holds those from 2^b to 2^(b + 1) - 1, and its share is spread evenly over them.
 */
final class DelayProfile {
  static final int OCTAVES = 64;
  static final double LONGEST = 0x1p63;

  /** Keeps a delay that only held-out items show from being impossible. */
  private static final double PRIOR_CREDIT = 0.1;

  private static final double[] STEP_SHARES =
      IntStream.range(0, OCTAVES).mapToDouble(octave -> Math.scalb(1.0, -octave)).toArray();

  private final double[] shares = new double[OCTAVES];
  private final double[] before = new double[OCTAVES];
  private final double[] credit = new double[OCTAVES];

  /** The credit that the present shares rest on. */
  private final double[] fittedCredit = new double[OCTAVES];

  /**
   * The hazard of the trials that ended in each octave, whole and by the part of it that they saw.
   */
  private final double[] ended = new double[OCTAVES];

  private final double[] endedPart = new double[OCTAVES];

  /** Whether delays count. If not, each is taken for one step, which holds all of the influence. */
  private final boolean timed;

  /** Starts even over the octaves that the delays reach. */
  DelayProfile(Trials trials, boolean timed) {
    this.timed = timed;
    int last = 0;
    for (Trials.Share share : trials.shares) {
      for (float delay : share.causes().delays()) {
        last = Math.max(last, octave(delay));
      }
    }
    Arrays.fill(credit, 0, last + 1, 1);
    update(1);
  }

  /** The share of the influence that falls in this very step. */
  double at(float delay) {
    int octave = octave(delay);
    return shares[octave] * STEP_SHARES[octave];
  }

  /** What would be left of that without some of its octave's credit. */
  double without(float delay, double itsCredit) {
    return Math.max(0, 1 - itsCredit / (fittedCredit[octave(delay)] + PRIOR_CREDIT / OCTAVES));
  }

  /** The share that has fallen by the end of this step. */
  double by(float delay) {
    int octave = octave(delay);
    return before[octave] + shares[octave] * part(delay, octave);
  }

  /** Notes a trial that ended when its target acted, and the credit that it got for that. */
  void record(float delay, double hazard, double itsCredit) {
    int octave = octave(delay);
    credit[octave] += itsCredit;
    ended[octave] += hazard;
    endedPart[octave] += hazard * part(delay, octave);
  }

  /** Sets each share to its credit over the hazard at risk in it. Failures were at risk in all. */
  void update(double failedHazard) {
    double later = failedHazard;
    double sum = 0;
    for (int octave = OCTAVES - 1; octave >= 0; octave--) {
      shares[octave] = credit[octave] == 0 ? 0 : credit[octave] / (later + endedPart[octave]);
      later += ended[octave];
      sum += shares[octave];
    }
    double credits = Arrays.stream(credit).sum();
    double passed = 0;
    for (int octave = 0; octave < OCTAVES; octave++) {
      shares[octave] =
          ((sum == 0 ? 0 : credits * shares[octave] / sum) + PRIOR_CREDIT / OCTAVES)
              / (credits + PRIOR_CREDIT);
      before[octave] = passed;
      passed += shares[octave];
    }
    System.arraycopy(credit, 0, fittedCredit, 0, OCTAVES);
    Stream.of(credit, ended, endedPart).forEach(sums -> Arrays.fill(sums, 0));
  }

  private int octave(float delay) {
    return timed ? Math.getExponent(delay) : 0;
  }

  private double part(float delay, int octave) {
    return timed ? (delay + 1.0) * STEP_SHARES[octave] - 1 : 1;
  }
}
