package influence.cli;

import static influence.cli.report.Database.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says in plain words what {@code influence.learn} found, and how far to trust it. */
final class Validation {
  /** Counts vary by about their square root, and this many times that is rarely luck. */
  private static final double NOISE = 2;

  /** Swapping actors only approximates a world without influence, however long the log. */
  private static final double SLACK = 0.05;

  private Validation() {}

  /** A line for each finding. */
  static List<String> describe(Map<String, Object> learned) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Learned from %,.0f actions on %,.0f items. The mean probability is %.3g, and %.0f %% of"
                + " first actions followed nobody.",
            number(learned, "actionCount"),
            number(learned, "itemCount"),
            number(learned, "meanProbability"),
            100 * number(learned, "spontaneousShare")));
    if (learned.get("validation") instanceof Map<?, ?> validation) {
      addScores(validation, lines);
    } else {
      lines.add(
          "The log is too small to validate: on the items that were held back, nobody followed anybody.");
      lines.add("So nothing checks these probabilities.");
    }
    return lines;
  }

  static boolean showsInfluence(double observed, double chance) {
    return observed - chance > NOISE * Math.sqrt(observed) + SLACK * chance;
  }

  private static void addScores(Map<?, ?> validation, List<String> lines) {
    double observed = number(validation, "observedFollowers");
    double chance = number(validation, "chanceFollowers");
    String scores =
        String.format(
            Locale.ROOT,
            """
        Checked on %,.0f items that a trial fit never saw:
          Forecast error (log loss, lower is better): %.4f learned, %.4f with the best single \
        probability, %.4f with weighted cascade.
          Actions that followed a neighbour's: %,.0f observed, %,.0f forecast, %,.0f expected by \
        coincidence alone.
        """,
            number(validation, "itemCount"),
            number(validation, "logLoss"),
            number(validation, "baselineLogLoss"),
            number(validation, "weightedCascadeLogLoss"),
            observed,
            number(validation, "predictedFollowers"),
            chance);
    lines.addAll(scores.lines().toList());
    lines.add(
        showsInfluence(observed, chance)
            ? "That is clearly more than coincidence, though shared tastes can cause it too."
                + " Read the spreads as upper estimates."
            : "Warning: the log shows no influence beyond coincidence. These seeds may only be"
                + " active users, so do not rely on their spreads.");
  }
}
