package influence.spark.partitioned;

import influence.core.runtime.InfluenceException;
import influence.core.sampling.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Draws one pass of samples: in one {@link Walk} if they fit the shards, and else in several. How
 * they are divided changes no sample.
 */
final class PartitionedPass {
  /** So many entries take one core about half an hour. */
  private static final double MOST_ENTRIES_PER_CORE = 0x1p32;

  /** After a walk that did not fit, one of this much fewer samples shows their size. */
  private static final int SHRINK = 64;

  /** The share of the shards' room that a walk aims at. */
  private static final double LOAD = 0.6;

  private static final String DESCRIPTION = "spark.job.description";

  final int count;

  /** The number of samples that met a stop. */
  int stopped;

  /** Of all samples, those that were stopped too. */
  long entries;

  /** For each walk and shard, its nodes and their samples as ascending pairs. */
  final List<JavaPairRDD<Integer, long[]>> indexes = new ArrayList<>();

  private final Shards shards;
  private final JavaSparkContext context;
  private final Hop.Plan plan;
  private final int earlier;
  private final int[] firstIds;

  /** {@code earlier} samples have ids already. */
  PartitionedPass(Shards shards, Hop.Plan plan, int earlier) {
    this.shards = shards;
    this.plan = plan;
    this.earlier = earlier;
    context = JavaSparkContext.fromSparkContext(shards.arcs().context());
    List<Long> roots =
        shards
            .nodes()
            .map(
                part ->
                    IntStream.range(part.first, part.end())
                        .mapToLong(node -> part.roots(node, plan.rate(), plan.key()))
                        .sum())
            .collect();
    Samples.requireCountable(earlier + roots.stream().mapToDouble(Long::doubleValue).sum());
    firstIds = new int[roots.size() + 1];
    for (int shard = 0; shard < roots.size(); shard++) {
      firstIds[shard + 1] = firstIds[shard] + roots.get(shard).intValue();
    }
    count = firstIds[roots.size()];
  }

  /** Draws the samples, or the same again if they were lost. So many such passes are to follow. */
  void draw(int following) {
    release();
    stopped = 0;
    entries = 0;
    String described = context.getLocalProperty(DESCRIPTION);
    try {
      int end = Math.min(count, Walk.Part.ALL);
      for (int from = 0, width = end; from < end; ) {
        Walk.Part part = new Walk.Part(from, Math.min(end, from + width), shards.room());
        double load = Recovery.repeating(() -> walk(part, end), () -> {});
        if (Double.isNaN(load)) {
          width = Math.max(1, (part.to() - from) / SHRINK);
        } else {
          from = part.to();
          width = (int) Math.max(1, Math.min(end, width * LOAD / load));
          requireFeasible((double) entries / from * ((following + 1.0) * end - from));
        }
      }
    } finally {
      context.setLocalProperty(DESCRIPTION, described);
    }
  }

  /** Returns the walk's load, or NaN if it did not fit. */
  private double walk(Walk.Part part, int end) {
    Walk walk = new Walk(shards.arcs(), plan, part);
    JavaPairRDD<Integer, long[]> index =
        walk.run(
            firstIds,
            earlier,
            step ->
                context.setJobDescription(
                    String.format(
                        Locale.ROOT,
                        "a pass of %,d samples, %d %% drawn; step %d, with %,d entries",
                        count,
                        100 * part.from() / end,
                        step,
                        walk.entries)));
    if (index == null) {
      return Double.NaN;
    }
    indexes.add(index);
    stopped += walk.stopped.cardinality();
    entries += walk.entries;
    return walk.load;
  }

  private void requireFeasible(double entriesLeft) {
    // A cluster that grows on demand may get a core for each shard.
    boolean grows = context.getConf().getBoolean("spark.dynamicAllocation.enabled", false);
    int cores = Math.max(context.defaultParallelism(), grows ? plan.placement().shards() : 1);
    if (entriesLeft > MOST_ENTRIES_PER_CORE * cores) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT,
              "A pilot shows that the samples would hold about %.1g nodes in all, which takes the partitioned route too long. Cascades are giant or very long: take the local route if the graph fits one heap, lower the probabilities, or use more cores.",
              entriesLeft));
    }
  }

  void release() {
    indexes.forEach(index -> index.unpersist(false));
    indexes.clear();
  }
}
