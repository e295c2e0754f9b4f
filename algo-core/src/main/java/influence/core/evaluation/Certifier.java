package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.selection.FinishedSelection;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.MeasuredSelection;
import influence.core.selection.skim.Skim;
import influence.core.statistics.Chernoff;
import influence.core.statistics.UnionBound;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/**
 * Certifies a seed set on samples that had no part in choosing it. The optimum's coverage of them
 * is bounded by {@link DualBound}, and Chernoff bounds turn both coverages into spreads.
 *
 * <p>The scheme is that of Tang, Tang, Xiao and Yuan, "Online Processing Algorithms for Influence
 * Maximization", 2018. They bound the coverage by greedy's steps plus the top k gains, which is far
 * looser than the dual.
 *
 * @param epsilon the sampling error allowed: half of it on either bound, relative to the optimum
 * @param boundedWork whether a restricted campaign, or one among several giant cascades, gets a
 *     looser proof in place of a long wait for epsilon
 */
public record Certifier(double epsilon, double delta, boolean boundedWork) {
  public static final Certifier DEFAULT = new Certifier(0.01, 0.01, true);

  /** Giant samples are kept whole up to this many entries. */
  private static final double GIANT_ENTRIES = 1 << 25;

  /** In giant cascades, samples that meet this many rival seeds are counted but not kept. */
  private static final int ANCHORS = 32;

  /** The samples for each node of typical worth, where no rival gains anything. */
  private static final int RATE_OF_NOTHING = 256;

  /**
   * Bounded work is about two seconds of sampling, and as much again for the dual on 32 MiB of
   * samples.
   */
  private static final double MAX_VISITS = 1 << 26;

  private static final double MAX_ENTRIES = 1 << 23;
  private static final int PILOT = 1 << 9;

  /**
   * A certificate of this error, whose dual may be as loose again, proves about 0.75 of good seeds.
   */
  private static final double COARSE = 0.15;

  public Certifier(double epsilon, double delta) {
    this(epsilon, delta, false);
  }

  /**
   * Compares the seeds with every set of their size, or every set within the budget, that the
   * objective's limits allow. Their {@code seedSetSize} and {@code targetSpread} do not count.
   */
  public OptimalityBounds certify(Objective campaign, int[] given, long randomSeed, Job job) {
    Limits limits = campaign.limits();
    int[] seeds =
        Arrays.stream(given)
            .filter(node -> Arrays.binarySearch(limits.existingSeeds(), node) < 0)
            .sorted()
            .distinct()
            .toArray();
    Limits rules =
        new Limits(
            limits.hasBudget() ? Limits.ALL : seeds.length,
            limits.candidates(),
            limits.existingSeeds(),
            Double.POSITIVE_INFINITY,
            limits.budget());
    Objective objective = campaign.with(rules).narrowed(job, seeds);
    // A good rival tells how many samples to draw, and where the dual should start.
    Candidates candidates =
        rules.hasBudget() ? objective.candidatesPerCost() : objective.candidates();
    long key = Purpose.CERTIFICATE.key(randomSeed);
    FinishedSelection rival =
        job.scoped(
            () ->
                FinishedSelection.of(
                    new MeasuredSelection(
                        Skim.order(objective, candidates, 0, key, job), objective, key, job),
                    job));
    return certify(objective, seeds, rival.order(), 0, randomSeed, job);
  }

  /**
   * Whether a coarse certificate proves the guarantee for good seeds, on a narrowed objective that
   * has their size; or else proves the optimum negligible. It is wrong with probability at most
   * exp(-exponent).
   */
  public static boolean proves(
      Objective objective,
      FixedOrder seeds,
      double epsilon,
      double exponent,
      long randomSeed,
      Job job) {
    OptimalityBounds proof =
        job.scoped(
            () ->
                new Certifier(COARSE, Math.exp(-exponent))
                    .certify(objective, seeds.nodes(), seeds, COARSE, randomSeed, job));
    return proof.approximation() >= Guarantee.GREEDY - epsilon
        || proof.optimumUpperBound() <= objective.negligible();
  }

  /**
   * How the samples are drawn.
   *
   * @param anchors the rival's first seeds, at which samples are abandoned; none unless cascades
   *     are giant
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Plan(double strata, int[] anchors) {}

  private Plan plan(
      Objective objective, int[] seeds, FixedOrder rival, double mass, long key, Job job) {
    double strata =
        strata(mass, rival.spread(), objective.model().typicalWorth(), objective.negligible());
    Cost cost = cost(objective, new int[0], seeds, Rng.key(key, 0), job);
    int[] anchors = new int[0];
    boolean capped = boundedWork && objective.isRestricted();
    if (Effort.isGiantMean(cost.entries) && cost.entries * strata > GIANT_ENTRIES) {
      int[] first = Arrays.stream(rival.nodes()).limit(ANCHORS).toArray();
      Cost anchored = cost(objective, first, seeds, Rng.key(key, 1), job);
      // Anchors that leave much of the giant cascades would loosen the bound by as much.
      if (boundedWork && anchored.entries > cost.entries / 4) {
        capped = true;
      } else {
        anchors = first;
        cost = anchored;
      }
    }
    strata = capped ? cost.affordable(strata) : strata;
    job.require(strata * 2 * cost.entries, "the certificate's samples at this epsilon");
    Sampler.requireDrawable(strata, cost.visits);
    return new Plan(strata, anchors);
  }

  /**
   * The objective is narrowed, and has the seeds' size. {@code slack} is that of {@link
   * DualBound#minimize}.
   */
  private OptimalityBounds certify(
      Objective objective, int[] seeds, FixedOrder rival, double slack, long randomSeed, Job job) {
    Model model = objective.model();
    long key = Purpose.CERTIFICATE.key(randomSeed);
    Sampler sampler = objective.newSampler(Sampling.SKIS, job);
    sampler.dropSeededRoots();
    Samples samples = objective.newSamples(sampler, job, seeds);
    Plan plan = plan(objective, seeds, rival, sampler.mass(), key, job);
    double strata = plan.strata;
    boolean giant = plan.anchors.length > 0;
    Arrays.stream(plan.anchors).forEach(sampler::addSeed);
    job.phase("sampling", 0);
    long[] marks = Bits.of(seeds, objective.nodeCount(), job);
    LongAdder hits = new LongAdder();
    PassCounts counts =
        sampler.pass(
            (long) strata,
            Rng.key(key, 2),
            (worker, position, buffer) -> {
              hits.add(giant ? 0 : buffer.countMeeting(marks));
              samples.accept(worker, position, buffer);
            });
    samples.commit();
    double unit = strata == 0 ? 0 : sampler.mass() / strata;
    double covered =
        rival.nodes().length == 0
            ? 0
            : new DualBound(objective, samples, rival.nodes(), unit, job).minimize(slack);
    double exponent = UnionBound.exponent(delta, 2);
    double most;
    if (giant && objective.limits().existingSeeds().length > 0) {
      // A sample was abandoned at an anchor or at an existing seed, so the anchors need a count of
      // their own.
      double shared = UnionBound.exponent(delta, 4);
      Share anchored = count(objective, plan.anchors, strata, Rng.key(key, 3), job);
      most =
          upper(covered, unit, shared)
              + anchored.mass * Chernoff.upper(anchored.hits, anchored.samples, shared);
    } else {
      most =
          upper(covered + (giant ? unit * (strata - (double) counts.kept()) : 0), unit, exponent);
    }
    Share share =
        giant
            ? count(objective, seeds, strata, Rng.key(key, 4), job)
            : new Share(sampler.mass(), strata, (double) hits.sum());
    double own = Arrays.stream(seeds).mapToDouble(model::own).sum();
    return new OptimalityBounds(
        own + (share.samples == 0 ? 0 : share.mass * (share.hits / share.samples)),
        own + share.mass * Chernoff.lower(share.hits, share.samples, exponent),
        rival.nodes().length == 0 ? 0 : Math.min(most, objective.most()));
  }

  /** The hits of a set on samples that stand for this mass. */
  private record Share(double mass, double samples, double hits) {}

  /** The bound scales with its exponent, which spares a division by a unit that may be 0. */
  private static double upper(double spread, double unit, double exponent) {
    return unit == 0 ? spread : Chernoff.upperMean(spread, unit * exponent);
  }

  private double strata(double mass, double optimum, double typicalWorth, double negligible) {
    if (mass == 0) {
      return 0;
    }
    double hits =
        optimum == 0
            ? RATE_OF_NOTHING
            : Chernoff.hitsNeeded(epsilon / 2, UnionBound.exponent(delta, 2));
    return Math.ceil(hits * (mass / Math.max(optimum, optimum == 0 ? typicalWorth : negligible)));
  }

  /** What a sample adds to the store, and the visits that it takes. */
  private record Cost(double entries, double visits) {
    double affordable(double strata) {
      return Math.min(strata, Math.ceil(Math.min(MAX_VISITS / visits, MAX_ENTRIES / entries)));
    }
  }

  /** From a pilot that is long enough to hold a rare giant sample. */
  private static Cost cost(Objective objective, int[] anchors, int[] seeds, long key, Job job) {
    return job.scoped(
        () -> {
          Sampler sampler = objective.newSampler(Sampling.SKIS, job);
          sampler.dropSeededRoots();
          Arrays.stream(anchors).forEach(sampler::addSeed);
          Samples pilot = objective.newSamples(sampler, job, seeds);
          long drawn = 0;
          for (long more = PILOT;
              sampler.mass() > 0 && sampler.visits() < PILOT * PILOT && drawn < PILOT * PILOT;
              more = 3 * drawn) {
            sampler.pass(more, Rng.key(key, drawn), pilot);
            drawn += more;
          }
          pilot.commit();
          return new Cost(
              (double) (pilot.entryCount() + pilot.count()) / (double) Math.max(1, drawn),
              sampler.visitsPerSample());
        });
  }

  /** Counts a set's hits beyond the existing seeds, on samples that are not kept. */
  private Share count(Objective objective, int[] nodes, double strata, long key, Job job) {
    Sampler sampler = objective.newSampler(Sampling.SKIS, job);
    boolean alone = objective.limits().existingSeeds().length == 0;
    sampler.dropSeededRoots();
    sampler.focus(alone ? new int[0] : nodes, /* first= */ true);
    Arrays.stream(nodes).filter(node -> alone).forEach(sampler::addSeed);
    sampler.pass(PILOT, Rng.key(key, 0), SampleSink.NONE);
    double samples =
        boundedWork && objective.isRestricted()
            ? new Cost(0, 2 * sampler.visitsPerSample()).affordable(strata)
            : strata;
    long[] marks = Bits.of(nodes, objective.nodeCount(), job);
    LongAdder hits = new LongAdder();
    PassCounts counts =
        sampler.pass(
            (long) samples,
            Rng.key(key, 1),
            alone
                ? SampleSink.NONE
                : (worker, position, buffer) -> hits.add(buffer.countMeeting(marks)));
    return new Share(
        sampler.mass(), samples, alone ? samples - (double) counts.kept() : (double) hits.sum());
  }
}
