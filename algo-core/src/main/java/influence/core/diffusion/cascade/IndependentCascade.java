package influence.core.diffusion.cascade;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.arcs.ArcMerger;
import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.ParallelArcs;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.instances.SampledInstances;
import influence.core.instances.StratifiedCoins;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.function.Consumer;

/** Each arc is live with its own probability, independently (Kempe, Kleinberg and Tardos, 2003). */
public final class IndependentCascade implements Diffusion {
  /** An arc's only value is its weight, if it has one. */
  public record Settings(Weighting weighting) implements DiffusionSettings {
    public static Settings of(Probability probability) {
      return new Settings(Weighting.of(probability));
    }

    @Override
    public int columns() {
      return weighting.columns();
    }

    @Override
    public Diffusion build(ParallelArcs arcs, Job job) {
      return new IndependentCascade(
          new ArcMerger(weighting, /* additive= */ false, arcs, job).merge(), job);
    }
  }

  private final OutArcs out;
  private final InArcCoins coins;

  /** On merged in-arcs that each have a probability. It overwrites those. */
  public static Diffusion of(Adjacency in, DoubleArray probabilities, Job job) {
    return new IndependentCascade(
        new ArcProbabilities(in, Probability.FROM_WEIGHTS, 1, probabilities), job);
  }

  private IndependentCascade(ArcProbabilities probabilities, Job job) {
    out = new OutArcs(probabilities, job);
    coins = new InArcCoins(probabilities, job);
  }

  @Override
  public int nodeCount() {
    return coins.in.nodeCount();
  }

  @Override
  public double gamma(int node) {
    return coins.gamma(node);
  }

  @Override
  public ReverseSampler newReverseSampler(Job job) {
    return new ImportanceSampler(coins, out.constant, job);
  }

  @Override
  public Cascade newCascade(Worth worth, Job job) {
    // A jump costs more than a coin, so it pays only where most arcs are dead. 0.3 is a round
    // value that affects only time (suite models).
    return GeometricSkips.pays(out.constant) ? new Skipping(worth, job) : new Flipping(worth, job);
  }

  @Override
  public LiveArcs newLiveArcs(Job job) {
    return new IndependentArcs(out, job);
  }

  @Override
  public InstanceSource instances(int count, long randomSeed, Job job) {
    return new SampledInstances(out.arcs, this::listLive, out::probability, count, randomSeed, job);
  }

  private void listLive(int node, StratifiedCoins instance, IntList pairs) {
    int[] live = pairs.room(2 * out.arcs.degree(node));
    int size = pairs.size();
    for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
      int target = out.arcs.neighbor(arc);
      live[size] = node;
      live[size + 1] = target;
      size += 2 * Bits.sign(instance.of(arc) - out.probability(arc, target));
    }
    pairs.resize(size);
  }

  @Override
  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    return out.newExtremeCascade(reach, worth, job);
  }

  @Override
  public ReverseSampler newMeetingSampler(Job job) {
    return new MeetingSampler(coins, out, job);
  }

  @Override
  public OutArcs independentArcs() {
    return out;
  }

  @Override
  public InArcCoins independentInArcs() {
    return coins;
  }

  @Override
  public void listArcs(int node, Consumer<Arc> arcs) {
    for (long arc = coins.in.start(node); arc < coins.in.end(node); arc++) {
      arcs.accept(new Arc(coins.in.neighbor(arc), node, coins.probability(node, arc)));
    }
  }

  @Override
  public long sizeInBytes() {
    return out.sizeInBytes() + coins.sizeInBytes();
  }

  /** A coin for each arc. */
  private final class Flipping extends Cascade {
    Flipping(Worth worth, Job job) {
      super(nodeCount(), worth, job);
    }

    @Override
    protected int expand(int node, int activation) {
      Adjacency arcs = out.arcs;
      long state = rng.nextLong();
      int[] pairs = hits.room(2 * arcs.degree(node));
      int size = hits.size();
      for (long arc = arcs.start(node), end = arcs.end(node); arc < end; arc++) {
        int target = arcs.neighbor(arc);
        state += Rng.STEP;
        pairs[size] = target;
        pairs[size + 1] = activation;
        size += 2 * Bits.sign(Rng.unit(Rng.mix(state)) - out.probability(arc, target));
      }
      hits.resize(size);
      return arcs.degree(node);
    }
  }

  /** Jumps over dead arcs of one small probability; a jump carries on into the next node's arcs. */
  private final class Skipping extends Cascade {
    /**
     * The work of a hit in half steps, when routes are compared. A round value that affects only
     * time (suite models).
     */
    private static final int WORK_PER_HIT = 3;

    private final GeometricSkips gaps = new GeometricSkips(out.constant);
    private long gap;

    Skipping(Worth worth, Job job) {
      super(nodeCount(), worth, job);
    }

    @Override
    public void restart(long key) {
      super.restart(key);
      gap = gaps.of(rng.nextLong());
    }

    @Override
    protected int expand(int node, int activation) {
      long arc = out.arcs.start(node) + gap;
      long end = out.arcs.end(node);
      if (arc >= end) {
        gap = arc - end;
        return 0;
      }
      int[] pairs = hits.room(2 * out.arcs.degree(node));
      int before = hits.size();
      int size = before;
      for (; arc < end; arc += 1 + gaps.of(rng.nextLong())) {
        pairs[size++] = out.arcs.neighbor(arc);
        pairs[size++] = activation;
      }
      hits.resize(size);
      gap = arc - end;
      return WORK_PER_HIT * (size - before) / 2;
    }
  }
}
