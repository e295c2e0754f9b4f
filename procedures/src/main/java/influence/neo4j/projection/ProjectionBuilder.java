package influence.neo4j.projection;

import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.neo4j.config.Config;
import influence.neo4j.store.ProjectedNodes;
import org.jspecify.annotations.Nullable;

/** Checks the relationships of any source, and turns them into a projection. */
final class ProjectionBuilder {
  private static final double UNIT_DELAY = 1;

  private final Config config;
  private final Job job;
  private final @Nullable NumericProperty weight;
  private final ModelBuilder model;

  /** Fails on keys that contradict each other. */
  ProjectionBuilder(Config config, Job job) {
    ModelKeys keys = ModelKeys.of(config);
    this.config = config;
    this.job = job;
    this.weight = keys.weight();
    this.model = new ModelBuilder(keys.settings(), job);
  }

  void add(int source, int target, Element relationship) {
    if (weight == null) {
      model.add(source, target);
    } else {
      // A self loop is only counted, so its values need not be valid.
      model.add(source, target, source == target ? 0 : weight.read(relationship), UNIT_DELAY);
    }
  }

  Projection build(ProjectedNodes nodes) {
    try {
      Model built = model.build(nodes.count(), null, null);
      var cleaning = new Projection.Cleaning(model.merged(), model.selfLoops());
      return new Projection(built, nodes, config, cleaning, job.keep(built.sizeInBytes()));
    } catch (NodeException fault) {
      throw new InfluenceException(fault.describe(nodes.describe(fault.node())));
    }
  }
}
