package influence.core.selection;

import influence.core.diffusion.InstanceSource;
import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import java.util.Objects;

/**
 * Pruned Monte-Carlo simulations (Ohsaka, Akiba, Yoshida and Kawarabayashi, 2014): exact greedy on
 * fixed instances.
 *
 * @param instances the paper's R; 0 for the default, or for the observed ones
 */
public record Pmc(int instances) implements Algorithm {
  public static final int DEFAULT_INSTANCES = 200;
  public static final Pmc DEFAULT = new Pmc(0);

  @Override
  public MemoryRange memory(Model model, Campaign campaign, Job job) {
    return new Forecast(model, campaign, job).pmc(count(model));
  }

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    int count = count(model);
    return Selection.of(
        candidates -> {
          InstanceSource source = Objects.requireNonNull(model.instances(count, randomSeed, job));
          Dags dags = new Dags(source, model, Dag.Pruning.ALL, job);
          return GreedyChooser.over(
              dags, model.nodeCount(), campaign.existingSeeds(), candidates, source.count(), job);
        },
        model,
        campaign,
        randomSeed,
        job);
  }

  private int count(Model model) {
    return instances == 0 && model.diffusion().observed() == null ? DEFAULT_INSTANCES : instances;
  }
}
