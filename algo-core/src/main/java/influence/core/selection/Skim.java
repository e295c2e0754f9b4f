package influence.core.selection;

import influence.core.diffusion.InstanceSource;
import influence.core.diffusion.Instances;
import influence.core.diffusion.Model;
import influence.core.runtime.Job;

/**
 * Sketch-based influence maximization (Cohen, Delling, Pajor and Werneck, 2014).
 *
 * @param sketchSize the paper's k; 0 adapts it to the graph
 * @param instances the number of fixed instances; 0 works on the model itself
 */
public record Skim(int sketchSize, int instances, double epsilon, double delta)
    implements Algorithm {
  public static final int MIN_SKETCH_SIZE = 64;
  public static final int MAX_SKETCH_SIZE = 1024;
  public static final Skim DEFAULT = new Skim(0, 0, 0, 0);

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    int nodeCount = model.nodeCount();
    SketchSource source;
    if (instances > 0) {
      job.phase("drawing instances", 0);
      InstanceSource drawn = model.diffusion().instances(instances, randomSeed, job);
      source =
          new InstanceRanks(Instances.of(drawn, nodeCount, job), model.worth(), randomSeed, job);
    } else {
      source = new ModelSource(model, randomSeed, job);
    }
    for (int seed : campaign.existingSeeds()) {
      source.cover(seed);
    }
    Candidates candidates = new Candidates(nodeCount, campaign);
    job.phase("choosing seeds", Math.min(campaign.seedSetSize(), candidates.count()));
    Chooser chooser = new SkimChooser(source, sketchSize, candidates, nodeCount, job);
    return new MeasuredSeeds(chooser, model, campaign, randomSeed, job);
  }
}
