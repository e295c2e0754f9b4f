package influence.cli;

import static influence.cli.report.Database.number;

import influence.cli.report.LogVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says in plain words what {@code influence.learn} found, and how far to trust it. */
final class Validation {
  /** Counts vary by about their square root, and this many times that is rarely luck. */
  private static final double NOISE = 2;

  /** Swapping actors only approximates a world without influence, however long the log. */
  private static final double SLACK = 0.05;

  /** Simulated logs without any influence are credited with up to a few percent. */
  private static final double LEAST_SHARE = 0.1;

  private static final String WARNING = "Warning: the log shows no influence beyond coincidence. ";
  private static final String ADVICE =
      "These seeds may only be active users, so do not rely on them or their spreads.";

  private Validation() {}

  static LogVerdict judge(Map<String, Object> learned) {
    List<String> details = new ArrayList<>();
    details.add(
        format(
            "Learned from %,.0f actions on %,.0f items. The mean probability is %.3g, and %.0f %% of"
                + " first actions followed nobody.",
            number(learned, "actionCount"),
            number(learned, "itemCount"),
            number(learned, "meanProbability"),
            100 * number(learned, "spontaneousShare")));
    Map<?, ?> validation = learned.get("validation") instanceof Map<?, ?> map ? map : null;
    if (number(learned, "spontaneousShare") == 1) {
      return new LogVerdict(
          false,
          WARNING
              + "Nobody acted after a neighbour, so every probability is 0, and seeds reach only themselves.",
          details);
    }
    if (validation == null) {
      details.add(
          "The log is too small to validate: on the items that were held back, nobody followed anybody.");
    } else {
      details.addAll(scores(validation));
    }
    return learned.get("causedShare") instanceof Double share
        ? netOfCoincidence(share, validation, details)
        : withCoincidence(validation, details);
  }

  static boolean exceedsChance(double observed, double chance) {
    return observed - chance > NOISE * Math.sqrt(observed) + SLACK * chance;
  }

  private static LogVerdict netOfCoincidence(
      double share, @Nullable Map<?, ?> validation, List<String> details) {
    String credit =
        format(
            "Of the actions that followed a neighbour's, about %.0f %% are credited to influence",
            100 * share);
    if (share < LEAST_SHARE) {
      return new LogVerdict(
          false, WARNING + credit + ", which is too few to tell from none. " + ADVICE, details);
    }
    if (validation != null
        && number(validation, "logLoss") >= number(validation, "noInfluenceLogLoss")) {
      return new LogVerdict(
          false,
          WARNING + credit + ", but that does not help to forecast other items. " + ADVICE,
          details);
    }
    return new LogVerdict(
        true,
        credit
            + ". Any others would have happened anyway, and the spreads leave them out. "
            + (validation == null
                ? "The log is too small to check that."
                : "Shared tastes can still pass for influence."),
        details);
  }

  private static LogVerdict withCoincidence(@Nullable Map<?, ?> validation, List<String> details) {
    if (validation == null) {
      return new LogVerdict(
          true, "Nothing checks these probabilities, and they include coincidence.", details);
    }
    return exceedsChance(
            number(validation, "observedFollowers"), number(validation, "chanceFollowers"))
        ? new LogVerdict(
            true,
            "The following is clearly more than coincidence, though shared tastes can cause it too."
                + " The spreads include coincidence, so read them as upper estimates.",
            details)
        : new LogVerdict(false, WARNING + ADVICE, details);
  }

  private static List<String> scores(Map<?, ?> validation) {
    boolean net = validation.get("causedFollowers") != null;
    return List.of(
        format(
            "Checked on %,.0f items that a trial fit never saw:", number(validation, "itemCount")),
        format(
            "  Forecast error (log loss, lower is better): %.4f learned, %s%.4f with the best single"
                + " probability, %.4f with weighted cascade.",
            number(validation, "logLoss"),
            net
                ? format("%.4f without any influence, ", number(validation, "noInfluenceLogLoss"))
                : "",
            number(validation, "baselineLogLoss"),
            number(validation, "weightedCascadeLogLoss")),
        format(
            "  Actions that followed a neighbour's: %,.0f observed, %,.0f forecast, %s.",
            number(validation, "observedFollowers"),
            number(validation, "predictedFollowers"),
            net
                ? format("%,.0f credited to influence", number(validation, "causedFollowers"))
                : format(
                    "%,.0f expected by coincidence alone", number(validation, "chanceFollowers"))));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
