package influence.core.selection;

import influence.core.diffusion.Coverage;
import influence.core.diffusion.Instances;
import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import java.util.Arrays;

/** Measures the marginal gains of a seed sequence, a batch at a time. */
interface GainMeter {
  /**
   * Returns each seed's gain over all earlier ones.
   *
   * @param expected a rough sum of the gains, which sets the effort
   */
  double[] measure(int[] batch, double expected);

  /** Exact on observed outcomes, and on fresh samples otherwise. */
  static GainMeter of(Model model, int[] existingSeeds, long randomSeed, Job job) {
    Instances observed = model.diffusion().observed();
    if (observed == null) {
      return new FreshMeter(model, existingSeeds, randomSeed, job);
    }
    Coverage coverage = new Coverage(observed, model.worth(), job);
    Arrays.stream(existingSeeds).forEach(coverage::add);
    return (batch, expected) -> {
      double[] gains = job.doubles(batch.length);
      for (int i = 0; i < gains.length; i++) {
        gains[i] = coverage.add(batch[i]);
      }
      return gains;
    };
  }
}
