package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;

/**
 * Sketch-based influence maximization (Cohen, Delling, Pajor and Werneck, 2014).
 *
 * @param sketchSize the paper's k; 0 adapts it to the graph
 * @param instances the number of fixed instances; 0 works on the model itself
 * @param epsilon grows the sketches until this {@link Guarantee} holds; 0 asks for none
 * @param delta the chance that the guarantee or the error bound fails; 0 for the default
 */
public record Skim(int sketchSize, int instances, double epsilon, double delta)
    implements Algorithm {
  public static final int MIN_SKETCH_SIZE = 64;
  public static final int MAX_SKETCH_SIZE = 1024;
  public static final Skim DEFAULT = new Skim(0, 0, 0, 0);

  @Override
  public MemoryRange memory(Model model, Campaign campaign, Job job) {
    return new Forecast(model, campaign, job).skim(this);
  }

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    SkimRun run = new SkimRun(this, model, campaign, randomSeed, job);
    return epsilon == 0 ? run.lazily() : run.guaranteed();
  }
}
