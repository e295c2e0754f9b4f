package influence.neo4j.selection;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.neo4j.config.Config;
import influence.neo4j.config.Key;
import influence.neo4j.config.WriteKeys;
import influence.neo4j.text.Wording;

/** Where a mode keeps the seeds. Making one refuses what it could not do, before any computing. */
interface SeedStore {
  /** Returns the number of properties set. */
  long store(ChosenSeeds seeds, Job job);

  /** Rank and gain cannot share a property. */
  static void requireDistinct(Config config, Key<String> gainKey) {
    String gainProperty = config.get(gainKey);
    if (gainProperty.equals(config.get(WriteKeys.RANK_PROPERTY))) {
      throw new InfluenceException(
          "%s and %s are both %s. Give each its own name."
              .formatted(gainKey, WriteKeys.RANK_PROPERTY, Wording.show(gainProperty)));
    }
  }
}
