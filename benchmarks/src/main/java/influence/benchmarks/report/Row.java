package influence.benchmarks.report;

import influence.benchmarks.judge.Judge;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Measurement;
import influence.benchmarks.trial.Run;
import influence.benchmarks.trial.Trial;
import java.util.List;

/**
 * A judged measurement. Figures that do not apply are NaN.
 *
 * @param spread the mean true spread of the chosen seeds
 */
public record Row(Trial trial, Measurement measurement, double spread) {
  public static Row judged(Trial trial, Measurement measurement, Judge judge) {
    List<List<Integer>> seedSets =
        measurement.runs().stream().map(Run::seeds).filter(seeds -> !seeds.isEmpty()).toList();
    double spread = seedSets.isEmpty() ? Double.NaN : judge.meanSpread(trial.problem(), seedSets);
    return new Row(trial, measurement, spread);
  }

  boolean ours() {
    return trial.contender().kind() == Contender.Kind.OURS;
  }

  double percentOfBest() {
    return 100 * spread / trial.problem().bestKnown().orElse(Double.NaN);
  }

  /** How far the claimed spread lies above the true one. */
  double percentOverstated() {
    return 100 * (measurement.mean(Run.REPORTED_SPREAD).orElse(Double.NaN) / spread - 1);
  }
}
