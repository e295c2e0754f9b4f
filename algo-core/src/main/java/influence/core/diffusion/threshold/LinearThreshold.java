package influence.core.diffusion.threshold;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.arcs.ArcMerger;
import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Lanes;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Adjacency;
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

/**
 * A node becomes active when the weights of its active in-neighbours pass a uniform threshold.
 * Equivalently, at most one of its in-arcs is live, each with its weight (Kempe, Kleinberg and
 * Tardos, 2003), so a reverse sample is a walk.
 */
public final class LinearThreshold implements Diffusion {
  /** An arc's only value is its weight, if it has one. */
  public record Settings(Weighting weighting) implements DiffusionSettings {
    @Override
    public int columns() {
      return weighting.columns();
    }

    @Override
    public Diffusion build(ParallelArcs arcs, Job job) {
      return new LinearThreshold(
          new ArcMerger(weighting, /* additive= */ true, arcs, job).merge(), job);
    }
  }

  /** 1, less what rounding weights to single precision can lose. */
  private static final double HIGHEST_THRESHOLD = 1 - 0x1p-23;

  private final OutArcs out;
  private final Adjacency in;
  private final InArcChoice choice;

  /** Overwrites the per-arc weights with their running sums. */
  LinearThreshold(ArcProbabilities given, Job job) {
    ArcProbabilities probabilities = RoundedWeights.scale(given, job);
    out = new OutArcs(probabilities, job);
    in = probabilities.in();
    choice = new InArcChoice(probabilities, job);
  }

  @Override
  public int nodeCount() {
    return in.nodeCount();
  }

  @Override
  public double gamma(int node) {
    return choice.gamma(node);
  }

  @Override
  public ReverseSampler newReverseSampler(Job job) {
    return new Walks(job);
  }

  @Override
  public Cascade newCascade(Worth worth, Job job) {
    return new Thresholds(false, worth, job);
  }

  @Override
  public LiveArcs newLiveArcs(Job job) {
    return new LiveArcs(null, job) {
      @Override
      public int list(int node, double time) {
        for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
          int target = out.arcs.neighbor(arc);
          double u = coin(target);
          if (u < choice.gamma(target)
              && choice.sourceAt(target, u / choice.gamma(target)) == node) {
            targets.add(target);
          }
        }
        return out.arcs.degree(node);
      }
    };
  }

  @Override
  public InstanceSource instances(int count, long randomSeed, Job job) {
    return new SampledInstances(in, this::listLive, null, count, randomSeed, job);
  }

  @Override
  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    return reach == Reach.POSSIBLE
        ? out.newExtremeCascade(reach, worth, job)
        : new Thresholds(true, worth, job);
  }

  @Override
  public void listArcs(int node, Consumer<Arc> arcs) {
    for (long arc = in.start(node); arc < in.end(node); arc++) {
      arcs.accept(new Arc(in.neighbor(arc), node, choice.weight(node, arc)));
    }
  }

  @Override
  public long sizeInBytes() {
    return out.sizeInBytes() + choice.sizeInBytes();
  }

  private void listLive(int node, StratifiedCoins coins, IntList pairs) {
    double u = coins.of(node);
    if (u < choice.gamma(node)) {
      pairs.add(choice.sourceAt(node, u / choice.gamma(node)));
      pairs.add(node);
    }
  }

  /** Takes one step of every walk at a time. */
  private final class Walks implements ReverseSampler {
    private final Job job;
    private final Lanes lanes;
    private final long[] tips = new long[BATCH];

    Walks(Job job) {
      this.job = job;
      lanes = new Lanes(nodeCount(), job);
    }

    @Override
    public void draw(int[] roots, int count, long[] stop, Rng rng, SampleBuffer samples) {
      for (int lane = 0; lane < count; lane++) {
        tips[lane] = Lanes.entry(roots[lane], lane);
      }
      long stopped = 0;
      for (int walking = count, steps = 0; walking > 0; steps++) {
        job.checkAt((steps + 1L) * BATCH);
        int head = lanes.queue.size();
        stopped |= visit(walking, stop);
        walking = step(head, /* roots= */ steps == 0, stopped, rng.nextLong());
      }
      lanes.collect(~stopped, samples);
    }

    /** Queues the tips that are new to their walks, and returns the lanes that met a stop. */
    private long visit(int walking, long[] stop) {
      long[] entries = lanes.queue.room(walking);
      int size = lanes.queue.size();
      long stopped = 0;
      for (int i = 0; i < walking; i++) {
        long entry = tips[i];
        int node = Lanes.node(entry);
        long fresh = ~lanes.visited[node] >>> entry & 1;
        lanes.visited[node] |= 1L << entry;
        entries[size] = entry;
        size += (int) fresh;
        stopped |= (long) Bits.bit(stop, node) << entry;
      }
      lanes.queue.resize(size);
      return stopped;
    }

    /**
     * Follows the live in-arc of each entry from {@code head} on, and returns how many have one.
     */
    private int step(int head, boolean roots, long stopped, long key) {
      long state = key;
      int walking = 0;
      for (int i = head; i < lanes.queue.size(); i++) {
        long entry = lanes.queue.get(i);
        int node = Lanes.node(entry);
        state += Rng.STEP;
        double u = Rng.unit(Rng.mix(state));
        if ((roots || u < choice.gamma(node)) && (stopped >>> entry & 1) == 0) {
          tips[walking++] =
              Lanes.entry(
                  choice.sourceAt(node, roots ? u : u / choice.gamma(node)), Lanes.lane(entry));
        }
      }
      return walking;
    }
  }

  private final class Thresholds extends Cascade {
    /** The weight that each node still lacks; 0 until its threshold is drawn. */
    private final double[] lacking;

    private final IntList touched;

    private final boolean highest;

    /** With {@code highest}, every threshold is 1. */
    Thresholds(boolean highest, Worth worth, Job job) {
      super(nodeCount(), worth, job);
      this.highest = highest;
      lacking = job.doubles(nodeCount());
      touched = new IntList(job);
    }

    @Override
    public void restart(long key) {
      super.restart(key);
      for (int i = 0; i < touched.size(); i++) {
        lacking[touched.get(i)] = 0;
      }
      touched.clear();
    }

    @Override
    protected int expand(int node, int activation) {
      for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
        int target = out.arcs.neighbor(arc);
        double lack = lacking[target];
        if (lack == 0) {
          lack = highest ? HIGHEST_THRESHOLD : 1 - rng.nextDouble();
          touched.add(target);
        }
        lack -= out.probability(arc, target);
        if (lack <= 0) {
          hit(target, activation);
          lack = Double.POSITIVE_INFINITY;
        }
        lacking[target] = lack;
      }
      return 2 * out.arcs.degree(node);
    }
  }
}
