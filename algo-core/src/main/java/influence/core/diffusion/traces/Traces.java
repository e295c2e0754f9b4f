package influence.core.diffusion.traces;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.graph.Adjacency;
import influence.core.graph.ParallelArcs;
import influence.core.graph.Worth;
import influence.core.instances.Instance;
import influence.core.instances.InstanceSource;
import influence.core.instances.Instances;
import influence.core.instances.VertexSearch;
import influence.core.runtime.Bits;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A diffusion whose outcomes are given, and equally likely: observed cascades, or the instances
 * that an algorithm has fixed. This is the SKIM paper's model of a set of instances (its section
 * 2).
 */
public final class Traces implements Diffusion {
  /** The value of an arc that was live in no cascade. */
  static final double NEVER = -1;

  private final Instances instances;

  /** All arcs, those that were never live included; null for instances that were sampled. */
  private final @Nullable Adjacency in;

  /**
   * Each arc's value is the number of a cascade in which it was live. Add arcs through {@link
   * #add}.
   */
  public static final class Settings implements DiffusionSettings {
    private int count;

    /** Adds a relationship that was live in these cascades, which are numbered from 0. */
    public void add(ModelBuilder builder, int source, int target, int[] traces) {
      builder.add(source, target, traces.length == 0 ? NEVER : traces[0]);
      for (int i = 0; i < traces.length; i++) {
        count = Math.max(count, traces[i] + 1);
        if (i > 0) {
          builder.addAgain(source, target, traces[i]);
        }
      }
    }

    @Override
    public int columns() {
      return 1;
    }

    @Override
    public Diffusion build(ParallelArcs arcs, Job job) {
      return TraceReader.read(arcs, count, job);
    }
  }

  public Traces(Instances instances) {
    this(instances, null);
  }

  Traces(Instances instances, @Nullable Adjacency in) {
    this.instances = instances;
    this.in = in;
  }

  @Override
  public int nodeCount() {
    return instances.nodeCount();
  }

  @Override
  public double gamma(int node) {
    return instances.gamma(node);
  }

  @Override
  public Instances observed() {
    return instances;
  }

  /** A sample is drawn in one of the instances in which its root has a live in-arc. */
  @Override
  public ReverseSampler newReverseSampler(Job job) {
    VertexSearch search = new VertexSearch(nodeCount(), job);
    return (roots, count, stop, rng, out) -> {
      for (int i = 0; i < count; i++) {
        IntList sample =
            instances.ancestors(roots[i], rng.nextInt(instances.rootCount(roots[i])), search);
        int stops = 0;
        for (int j = 0; j < sample.size(); j++) {
          stops |= Bits.bit(stop, sample.get(j));
        }
        out.recordVisits(sample.size());
        if (stops == 0) {
          out.add(sample.array(), sample.size());
        }
      }
    };
  }

  @Override
  public Cascade newCascade(Worth worth, Job job) {
    return new Replay(worth, job);
  }

  @Override
  public LiveArcs newLiveArcs(Job job) {
    return new LiveArcs(null, job) {
      private Instance instance = instances.get(0);

      @Override
      public void restart(long key) {
        replay(Rng.below(key, instances.count()));
      }

      @Override
      public void replay(int outcome) {
        instance = instances.get(outcome);
      }

      @Override
      public int list(int node, double time) {
        int vertex = instance.vertex(node);
        if (vertex < 0) {
          return 0;
        }
        for (int arc = instance.out().start(vertex); arc < instance.out().end(vertex); arc++) {
          targets.add(instance.node(instance.out().neighbor(arc)));
        }
        return instance.out().degree(vertex);
      }
    };
  }

  /** An arc's probability is the share of the instances in which it is live. */
  @Override
  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    int[] live = job.ints(nodeCount());
    IntList targets = new IntList(job);
    return new Cascade(nodeCount(), worth, job) {
      @Override
      protected int expand(int node, int activation) {
        targets.clear();
        for (int membership = 0; membership < instances.membershipCount(node); membership++) {
          Instance instance = instances.get(instances.indexOf(node, membership));
          int vertex = instances.vertexOf(node, membership);
          for (int arc = instance.out().start(vertex); arc < instance.out().end(vertex); arc++) {
            int target = instance.node(instance.out().neighbor(arc));
            if (live[target]++ == 0) {
              targets.add(target);
            }
          }
        }
        for (int i = 0; i < targets.size(); i++) {
          if (reach.includes((double) live[targets.get(i)] / instances.count())) {
            hit(targets.get(i), activation);
          }
          live[targets.get(i)] = 0;
        }
        return targets.size();
      }
    };
  }

  @Override
  public InstanceSource instances(int count, long randomSeed, Job job) {
    throw new InfluenceException(
        "The key instances does not apply to TRACES: the traces are the instances. Leave it out.");
  }

  @Override
  public void listArcs(int node, Consumer<Arc> arcs) {
    Adjacency all =
        Objects.requireNonNull(in, "Sampled instances stand in for a model that has the arcs");
    for (long arc = all.start(node); arc < all.end(node); arc++) {
      arcs.accept(new Arc(all.neighbor(arc), node, Double.NaN));
    }
  }

  @Override
  public long sizeInBytes() {
    return instances.sizeInBytes() + (in == null ? 0 : in.sizeInBytes());
  }

  private final class Replay extends Cascade {
    private Instance instance = instances.get(0);

    Replay(Worth worth, Job job) {
      super(nodeCount(), worth, job);
    }

    @Override
    public void restart(long key) {
      super.restart(key);
      instance = instances.get(rng.nextInt(instances.count()));
    }

    @Override
    public void replay(int outcome) {
      super.restart(0);
      instance = instances.get(outcome);
    }

    @Override
    protected int expand(int node, int activation) {
      int vertex = instance.vertex(node);
      if (vertex < 0) {
        return 0;
      }
      Instance.Arcs out = instance.out();
      for (int arc = out.start(vertex); arc < out.end(vertex); arc++) {
        hit(instance.node(out.neighbor(arc)), activation);
      }
      return out.degree(vertex);
    }
  }
}
