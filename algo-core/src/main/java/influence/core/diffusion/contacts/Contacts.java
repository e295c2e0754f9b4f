package influence.core.diffusion.contacts;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.arcs.ArcMerger;
import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.TimedCascade;
import influence.core.graph.ParallelArcs;
import influence.core.graph.SortKeys;
import influence.core.graph.Time;
import influence.core.graph.Timeline;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.runtime.Bits;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each arc is a contact at a time, and is live independently. It passes influence on only if its
 * source was reached strictly earlier; seeds are reached before all contacts. These are the
 * time-respecting paths of Kempe, Kleinberg and Kumar, 2000.
 *
 * <p>In one outcome, the nodes that reach a root are a plain set, so spread is still a coverage
 * function and reverse samples serve unchanged. But reach is not transitive, so there are no
 * instances to contract or prune.
 */
public final class Contacts implements Diffusion {
  /** A step of a search costs about as much as this many arcs of a cascade that flips coins. */
  private static final int WORK_PER_STEP = 3;

  private final ContactLists in;
  private final ContactLists out;
  private final Timeline timeline;
  private final int[] outRanks;
  private final @Nullable Time origin;
  private final double[] gammas;

  /**
   * An arc's values are its weight, if it has one, and then the two parts of its {@link Time}.
   *
   * @param start from when a cascade's times count; null for the first contact
   */
  public record Settings(Weighting weighting, @Nullable Time start) implements DiffusionSettings {
    @Override
    public int columns() {
      return weighting.columns() + 2;
    }

    @Override
    public boolean mergesParallelArcs() {
      return false;
    }

    @Override
    public Diffusion build(ParallelArcs arcs, Job job) {
      if (arcs.distinctCount() >= Job.MAX_ARRAY_LENGTH) {
        throw new InfluenceException(
            "A projection holds at most 2^31 contacts. Narrow startTime and endTime.");
      }
      return new Contacts(this, arcs, job);
    }
  }

  private Contacts(Settings settings, ParallelArcs arcs, Job job) {
    int count = (int) arcs.distinctCount();
    int column = settings.weighting.columns();
    int[] ranks = job.ints(count);
    timeline =
        new Timeline(
            ranks,
            contact -> new Time(arcs.value(contact, column), arcs.value(contact, column + 1)),
            job);
    origin = settings.start != null || count == 0 ? settings.start : timeline.get(0);

    int[] sources = job.ints(count);
    int[] targets = job.ints(count);
    ArcProbabilities given =
        new ArcMerger(settings.weighting, /* additive= */ false, arcs, job)
            .merge(
                (contact, source, target, from, to) -> {
                  sources[(int) contact] = source;
                  targets[(int) contact] = target;
                });
    boolean shared = given.probability().rule() == Probability.Rule.CONSTANT;
    ContactLists.Table table =
        new ContactLists.Table(
            arcs.nodeCount(),
            targets,
            sources,
            ranks,
            InArcCoins.hazard(given.probability().value()),
            shared ? null : contact -> InArcCoins.hazard(given.of(targets[contact], contact)));

    int[] byTime = SortKeys.order(ranks, timeline.size(), job);
    outRanks = job.ints(count);
    in = new ContactLists(table, i -> byTime[i], null, job);
    out = new ContactLists(table.mirrored(), i -> byTime[count - 1 - i], outRanks, job);
    gammas = job.doubles(arcs.nodeCount());
    Arrays.setAll(
        gammas, node -> -Math.expm1(-in.hazardOf(in.others.start(node), in.others.degree(node))));
    Stream.of(ranks, sources, targets, byTime).forEach(scratch -> job.release(4L * scratch.length));
    given.in().release(job);
  }

  @Override
  public int nodeCount() {
    return gammas.length;
  }

  @Override
  public double gamma(int node) {
    return gammas[node];
  }

  @Override
  public ReverseSampler newReverseSampler(Job job) {
    ContactSearch search = new ContactSearch(in, job);
    return (roots, count, stop, rng, samples) -> {
      for (int i = 0; i < count; i++) {
        if (Bits.has(stop, roots[i])) {
          samples.recordVisits(1);
          continue;
        }
        // The first hit falls among the root's own contacts: the SKIS paper's Eq. 9, in hazards.
        double total = in.hazardOf(in.others.start(roots[i]), in.others.degree(roots[i]));
        search.restart(
            Math.min(Math.nextDown(total), -Math.log1p(-rng.nextDouble() * gammas[roots[i]])));
        search.start(roots[i]);
        boolean clear = search.run(stop, rng);
        IntList sample = search.reached();
        samples.recordVisits(sample.size());
        if (clear) {
          samples.add(sample.array(), sample.size());
        }
      }
    };
  }

  @Override
  public Cascade newCascade(Worth worth, Job job) {
    return new Unordered(worth, job);
  }

  @Override
  public Cascade newChronologicalCascade(Worth worth, Job job) {
    return new Chronological(worth, null, job);
  }

  @Override
  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    return new Chronological(worth, reach, job);
  }

  /** A contact's time is its rank, counted from 1 so that seeds come before all. */
  @Override
  public LiveArcs newLiveArcs(Job job) {
    return new LiveArcs((start, rank) -> rank > start ? rank : Double.POSITIVE_INFINITY, job) {
      @Override
      public int list(int node, double time) {
        long first = out.others.start(node);
        long contact = first;
        for (; contact < out.others.end(node) && outRanks[(int) contact] + 1 > time; contact++) {
          double coin = coin(contact);
          // A hazard exceeds its probability, and is quicker to find.
          if (coin < out.hazard(node, contact) && coin < out.probability(node, contact)) {
            add(out.others.neighbor(contact), outRanks[(int) contact] + 1);
          }
        }
        return (int) (contact - first);
      }
    };
  }

  @Override
  public InstanceSource instances(int count, long randomSeed, Job job) {
    throw new InfluenceException(
        "pmc and the key instances do not work with CONTACTS, because reach in time order is not transitive. Use skim, dssa or imm, or an oracle, without instances.");
  }

  @Override
  public void listArcs(int node, Consumer<Arc> arcs) {
    for (long contact = out.others.end(node) - 1; contact >= out.others.start(node); contact--) {
      arcs.accept(
          new Arc(
              node,
              out.others.neighbor(contact),
              Arc.recovered(out.probability(node, contact)),
              Double.NaN,
              timeline.get(outRanks[(int) contact])));
    }
  }

  @Override
  public long sizeInBytes() {
    return in.sizeInBytes()
        + out.sizeInBytes()
        + timeline.sizeInBytes()
        + 4L * outRanks.length
        + 8L * gammas.length;
  }

  /** Finds who is reached, but not when or by whom. */
  private final class Unordered extends Cascade {
    private final ContactSearch search;

    Unordered(Worth worth, Job job) {
      super(nodeCount(), worth, job);
      search = new ContactSearch(out, job);
    }

    @Override
    public void restart(long key) {
      super.restart(key);
      search.restart(rng.nextExponential());
    }

    @Override
    public void block(int[] closed) {
      Arrays.stream(closed).forEach(search::block);
    }

    @Override
    protected void spread(int[] seeds, int from, int to) {
      long before = search.steps();
      for (int i = from; i < to; i++) {
        search.start(seeds[i]);
      }
      search.run(null, rng);
      for (int i = size(); i < search.reached().size(); i++) {
        hit(search.reached().get(i), NONE);
      }
      applyHits();
      spend((int) Math.min(Integer.MAX_VALUE, WORK_PER_STEP * (search.steps() - before)));
    }

    @Override
    protected int expand(int node, int activation) {
      throw new UnsupportedOperationException("The search expands nodes.");
    }
  }

  /** Dijkstra's search over the ranks of the times. A random one takes all of its seeds at once. */
  private final class Chronological extends TimedCascade {
    private static final double BEFORE_ALL = -1;

    private final @Nullable Reach extreme;

    /** {@code extreme} is null for a random outcome. */
    Chronological(Worth worth, @Nullable Reach extreme, Job job) {
      super(nodeCount(), BEFORE_ALL, worth, job);
      this.extreme = extreme;
    }

    @Override
    public double time(int activation, double parentTime) {
      return timeline
          .get((int) queue.arrival(node(activation)))
          .since(Objects.requireNonNull(origin));
    }

    @Override
    protected int expand(int node, int activation) {
      double arrival = queue.arrival(node);
      for (long contact = out.others.start(node);
          contact < out.others.end(node) && outRanks[(int) contact] > arrival;
          contact++) {
        double probability = out.probability(node, contact);
        if (extreme == null ? rng.nextDouble() < probability : extreme.includes(probability)) {
          queue.offer(out.others.neighbor(contact), outRanks[(int) contact], activation);
        }
      }
      return out.others.degree(node);
    }
  }
}
