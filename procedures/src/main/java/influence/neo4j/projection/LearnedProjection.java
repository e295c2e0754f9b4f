package influence.neo4j.projection;

import influence.core.Coincidence;
import influence.core.learning.ActionLog;
import influence.core.learning.Learner;
import influence.core.runtime.Job;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.LogKeys;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.store.ProjectedNodes;
import influence.neo4j.store.ReadSet;
import influence.neo4j.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * A projection whose probabilities come from a log, with what learning found.
 *
 * @param projection which its receiver must close
 */
public record LearnedProjection(
    Projection projection, int itemCount, int actionCount, Learner.Result result) {
  /** {@code items} is null for all. */
  public static LearnedProjection of(
      Projection base, Config keys, @Nullable ProjectedNodes items, Store store, Job job) {
    ActionSource.checkTypes(keys, base.origin(), store.transaction());
    ReadSet actions =
        ReadSet.ofActions(keys.get(LogKeys.ACTION_TYPE), keys.get(ProjectionKeys.TIME_PROPERTY));
    try (ProjectedNodes nodes = base.nodes().withActions(actions, items, store, job)) {
      ActionLog log = new ActionSource(keys, nodes, items, store.transaction(), job).read();
      Learner.Result result =
          Learner.learn(
              base.model(),
              log,
              keys.get(LogKeys.COINCIDENCE) == Coincidence.REMOVE,
              keys.get(CommonKeys.RANDOM_SEED),
              job);
      Origin origin = new Origin(base.config(), base.origin().fromRows(), keys);
      Projection.Reading reading =
          new Projection.Reading(
              base.reading().relationshipsMerged()
                  + base.model().arcCount()
                  - result.model().arcCount(),
              base.reading().selfLoopsDropped(),
              null);
      return new LearnedProjection(
          new Projection(result.model(), result.activity(), nodes, origin, reading, job),
          log.itemCount(),
          log.actionCount(),
          result);
    }
  }
}
