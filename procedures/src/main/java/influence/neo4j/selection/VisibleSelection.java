package influence.neo4j.selection;

import influence.core.objective.Limits;
import influence.core.runtime.Job;
import influence.core.selection.Seed;
import influence.core.selection.Selection;
import influence.neo4j.call.Call;
import influence.neo4j.config.Config;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.server.RunningJob;
import influence.neo4j.store.ProjectedNodes;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * One run of an algorithm, which yields only nodes that the caller can see.
 *
 * <p>Committed deletions are known beforehand. Those of the caller's own transaction are not, and
 * looking up every node would tax every call. So only when a seed turns out to be gone are all
 * nodes looked up, and the run starts over without the missing ones. It does so once: a node that
 * goes after that is passed over.
 */
final class VisibleSelection {
  private final Call call;
  private final Config config;
  private final ProjectedNodes nodes;
  private final BiFunction<Limits, Job, Selection> algorithm;
  private final CampaignKeys campaignKeys;
  private RunningJob running;
  private Selection seeds;
  private boolean startedOver;

  VisibleSelection(
      Call call,
      Config config,
      ProjectedNodes nodes,
      BiFunction<Limits, Job, Selection> algorithm) {
    this.call = call;
    this.config = config;
    this.nodes = nodes;
    this.algorithm = algorithm;
    this.running = call.start(config);

    this.campaignKeys = new CampaignKeys(config, nodes, call.caller().transaction());
    this.seeds = algorithm.apply(campaignKeys.amongUndeleted(job()), job());
  }

  Job job() {
    return running.job();
  }

  String method() {
    return seeds.method();
  }

  long samples() {
    return seeds.samples();
  }

  /** After the last seed. NaN for an algorithm that has no such bound. */
  double errorBound() {
    return seeds.errorBound().orElse(Double.NaN);
  }

  /** Runs to the end. */
  ChosenSeeds all() {
    ChosenSeeds chosen = new ChosenSeeds(job());
    for (Seed seed = seeds.next(); seed != null; seed = seeds.next()) {
      if (find(seed.node()) != null) {
        chosen.add(seed);
      } else if (startOver()) {
        chosen = new ChosenSeeds(job());
      }
    }
    return chosen;
  }

  /** A row for each seed. A full order is computed only as far as it is read. */
  Stream<SeedRow> rows() {
    SeedRow.Sequence sequence = new SeedRow.Sequence();
    if (config.isGiven(SelectionKeys.SEED_SET_SIZE) || config.isGiven(SelectionKeys.BUDGET)) {
      ChosenSeeds chosen = all();
      return IntStream.range(0, chosen.size())
          .mapToObj(index -> sequence.next(find(chosen.node(index)), chosen.gain(index)))
          .filter(Objects::nonNull);
    }
    BitSet returned = new BitSet();
    return Stream.<@Nullable SeedRow>generate(() -> nextRow(sequence, returned))
        .takeWhile(Objects::nonNull);
  }

  private @Nullable SeedRow nextRow(SeedRow.Sequence sequence, BitSet returned) {
    for (Seed seed = seeds.next(); seed != null; seed = seeds.next()) {
      if (!returned.get(seed.node())) {
        SeedRow row = sequence.next(find(seed.node()), seed.gain());
        if (row != null) {
          returned.set(seed.node());
          return row;
        }
        startOver();
      }
    }
    return null;
  }

  private boolean startOver() {
    if (startedOver) {
      return false;
    }
    startedOver = true;
    running.close();
    running = call.start(config);
    seeds = algorithm.apply(campaignKeys.amongVisible(job()), job());
    return true;
  }

  private @Nullable Node find(int node) {
    return nodes.find(call.caller().transaction(), node);
  }
}
