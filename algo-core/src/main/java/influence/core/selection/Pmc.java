package influence.core.selection;

import influence.core.diffusion.InstanceSource;
import influence.core.diffusion.Model;
import influence.core.runtime.Job;

/**
 * Pruned Monte-Carlo simulations (Ohsaka, Akiba, Yoshida and Kawarabayashi, 2014): exact greedy on
 * fixed instances.
 *
 * @param instances the paper's R; 0 for the default
 */
public record Pmc(int instances) implements Algorithm {
  public static final int DEFAULT_INSTANCES = 200;
  public static final Pmc DEFAULT = new Pmc(0);

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    InstanceSource source =
        model.diffusion().instances(instances > 0 ? instances : DEFAULT_INSTANCES, randomSeed, job);
    Dags dags = new Dags(source, model, Dag.Pruning.ALL, job);
    Candidates candidates = new Candidates(model.nodeCount(), campaign);
    job.phase("choosing seeds", Math.min(campaign.seedSetSize(), candidates.count()));
    Chooser chooser =
        GreedyChooser.over(dags, model.nodeCount(), campaign, candidates, source.count(), job);
    return new MeasuredSeeds(chooser, model, campaign, randomSeed, job);
  }
}
