package influence.core.diffusion.timed;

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
import influence.core.diffusion.search.Clock;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.TimedCascade;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.ParallelArcs;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Independent cascade with a random delay on each arc: a node counts if its shortest live path
 * takes no longer than the deadline. For reverse samples, an arc counts as live only if its own
 * delay is within the deadline, and its delay is drawn on that condition (the SKIS paper's section
 * VI).
 */
public final class ContinuousTime implements Diffusion {
  /** An arc's values are its weight, if it has one, and then its delay, if it has its own. */
  public record Settings(Weighting weighting, Timing timing) implements DiffusionSettings {
    @Override
    public int columns() {
      return weighting.columns() + (timing.perArc() ? 1 : 0);
    }

    /** Of parallel arcs, the shortest delay counts. */
    @Override
    public Diffusion build(ParallelArcs arcs, Job job) {
      ArcMerger merger = new ArcMerger(weighting, /* additive= */ false, arcs, job);
      if (!timing.perArc()) {
        return new ContinuousTime(merger.merge(), null, timing, job);
      }
      DoubleArray scales = new DoubleArray(arcs.distinctCount(), job);
      ArcProbabilities probabilities =
          merger.merge(
              (arc, source, target, from, to) -> {
                double shortest = Double.POSITIVE_INFINITY;
                for (long i = from; i < to; i++) {
                  shortest = Math.min(shortest, arcs.value(i, weighting.columns()));
                }
                scales.set(arc, shortest);
              });
      return new ContinuousTime(probabilities, scales, timing, job);
    }
  }

  final Delays delays;
  final double sharedScale;
  private final Probability probability;
  private final boolean sharedProbabilities;
  final OutArcs out;
  final InArcCoins coins;
  private final @Nullable DoubleArray inScales;
  private final @Nullable DoubleArray outScales;

  /** {@code scales} holds each in-arc's, or is null if they share the timing's. */
  ContinuousTime(
      ArcProbabilities probabilities, @Nullable DoubleArray scales, Timing timing, Job job) {
    Adjacency in = probabilities.in();
    delays = new Delays(timing);
    sharedScale = timing.delay();
    probability = probabilities.probability();
    sharedProbabilities = scales == null && probabilities.perArc() == null;
    inScales = scales;
    DoubleArray moved = scales == null ? null : new DoubleArray(in.arcCount(), job);
    outScales = moved;
    out =
        new OutArcs(
            probabilities,
            (from, to) -> {
              if (moved != null && scales != null) {
                moved.set(to, scales.get(from));
              }
            },
            job);
    coins = new InArcCoins(inTime(probabilities, job), job);
  }

  /** The chances of being live within the deadline. Overwrites the per-arc ones. */
  private ArcProbabilities inTime(ArcProbabilities probabilities, Job job) {
    Adjacency in = probabilities.in();
    if (sharedProbabilities) {
      return new ArcProbabilities(
          in, probability, delays.within(delays.deadline, sharedScale), null);
    }
    DoubleArray given = probabilities.perArc();
    DoubleArray values = given == null ? new DoubleArray(in.arcCount(), job) : given;
    for (int node = 0; node < in.nodeCount(); node++) {
      for (long arc = in.start(node); arc < in.end(node); arc++) {
        job.checkAt(arc);
        values.set(arc, probabilities.of(node, arc) * delays.within(delays.deadline, inScale(arc)));
      }
    }
    return new ArcProbabilities(in, probability, 1, values);
  }

  @Override
  public int nodeCount() {
    return out.arcs.nodeCount();
  }

  @Override
  public double gamma(int node) {
    return coins.gamma(node);
  }

  @Override
  public ReverseSampler newReverseSampler(Job job) {
    return new TimedSampler(this, /* aimed= */ false, job);
  }

  @Override
  public ReverseSampler newMeetingSampler(Job job) {
    return new TimedSampler(this, /* aimed= */ true, job);
  }

  @Override
  public OutArcs independentArcs() {
    return out;
  }

  @Override
  public Cascade newCascade(Worth worth, Job job) {
    return new Forwards(worth, job);
  }

  @Override
  public LiveArcs newLiveArcs(Job job) {
    Clock clock =
        (start, delay) ->
            start + delay <= delays.deadline ? start + delay : Double.POSITIVE_INFINITY;
    return new LiveArcs(clock, job) {
      @Override
      public int list(int node, double time) {
        double inTime = shareInTime(time);
        for (long arc = out.arcs.start(node), end = out.arcs.end(node);
            inTime > 0 && arc < end;
            arc++) {
          double chance = out.probability(arc, out.arcs.neighbor(arc));
          double u = coin(arc);
          if (u < chance * inTime) {
            double delay = delays.at(u / chance, outScale(arc));
            if (time + delay <= delays.deadline) {
              add(out.arcs.neighbor(arc), delay);
            }
          }
        }
        return out.arcs.degree(node);
      }
    };
  }

  /** At least the share of the delays that end in time if they start at this one. */
  private double shareInTime(double time) {
    return outScales == null ? delays.within(delays.deadline - time, sharedScale) : 1;
  }

  @Override
  public InstanceSource instances(int count, long randomSeed, Job job) {
    throw new InfluenceException(
        "pmc and the key instances do not work with CONTINUOUS_TIME, because reach within a"
            + " deadline is not transitive. Use skim, dssa or imm, or an oracle, without"
            + " instances.");
  }

  @Override
  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    return new TimedCascade(nodeCount(), 0, worth, job) {
      @Override
      protected int expand(int node, int activation) {
        for (long arc = out.arcs.start(node); arc < out.arcs.end(node); arc++) {
          int target = out.arcs.neighbor(arc);
          double arrival = queue.arrival(node) + delays.extreme(reach, outScale(arc));
          if (arrival <= delays.deadline && reach.includes(out.probability(arc, target))) {
            queue.offer(target, arrival, activation);
          }
        }
        return out.arcs.degree(node);
      }
    };
  }

  /** Only the out-arcs keep the probabilities as they were given, in single precision. */
  @Override
  public void listArcs(int node, Consumer<Arc> arcs) {
    for (long arc = out.arcs.start(node); arc < out.arcs.end(node); arc++) {
      int target = out.arcs.neighbor(arc);
      double given =
          out.hasOwnProbabilities()
              ? Double.parseDouble(Float.toString((float) out.probability(arc, target)))
              : ArcProbabilities.shared(probability, coins.in.degree(target));
      arcs.accept(new Arc(node, target, given, outScale(arc), null));
    }
  }

  @Override
  public long sizeInBytes() {
    return out.sizeInBytes()
        + coins.sizeInBytes()
        + (inScales == null ? 0 : 2 * inScales.sizeInBytes());
  }

  boolean sharesScale() {
    return inScales == null;
  }

  double inScale(long arc) {
    return inScales == null ? sharedScale : inScales.get(arc);
  }

  double outScale(long arc) {
    return outScales == null ? sharedScale : outScales.get(arc);
  }

  /**
   * The probability of each arc into a node of this in-degree; 0 if they differ, or their delays
   * do.
   */
  double sharedProbability(int degree) {
    return sharedProbabilities ? ArcProbabilities.shared(probability, degree) : 0;
  }

  /** A later seed can reach an active node sooner, so each arc's delay is a hash, not a draw. */
  private final class Forwards extends TimedCascade {
    private long outcome;

    Forwards(Worth worth, Job job) {
      super(nodeCount(), 0, worth, job);
    }

    @Override
    public void restart(long key) {
      super.restart(key);
      outcome = rng.nextLong();
    }

    @Override
    protected int expand(int node, int activation) {
      double time = queue.arrival(node);
      double inTime = shareInTime(time);
      if (inTime == 0) {
        return 0;
      }
      for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
        int target = out.arcs.neighbor(arc);
        double chance = out.probability(arc, target);
        double u = Rng.unit(Rng.mix(outcome + arc * Rng.STEP));
        if (u < chance * inTime) {
          double arrival = time + delays.at(u / chance, outScale(arc));
          if (arrival <= delays.deadline) {
            queue.offer(target, arrival, activation);
          }
        }
      }
      return out.arcs.degree(node);
    }
  }
}
