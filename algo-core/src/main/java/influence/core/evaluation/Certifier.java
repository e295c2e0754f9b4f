package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.diffusion.ReverseSampler;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Chernoff;
import influence.core.sampling.Estimate;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.sampling.Tally;
import influence.core.selection.Campaign;
import influence.core.selection.ListedSeeds;
import influence.core.selection.Skim;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/**
 * Certifies a seed set on samples that had no part in choosing it. The optimum's coverage of them
 * is bounded by {@link DualBound}, and Chernoff bounds turn both coverages into spreads.
 *
 * @param epsilon the sampling error allowed: half of it on either bound, relative to the optimum
 */
public record Certifier(double epsilon, double delta) {
  public static final Certifier DEFAULT = new Certifier(0.01, 0.01);

  /** Cascades count as giant from this mean sample size on, if the samples are also this large. */
  private static final int GIANT_SIZE = 256;

  private static final double GIANT_ENTRIES = 1 << 27;

  /** In giant cascades, samples that meet this many rival seeds are counted but not kept. */
  private static final int ANCHORS = 32;

  /** The samples for each node of mean worth, where no rival gains anything. */
  private static final int RATE_OF_NOTHING = 256;

  /**
   * Compares the seeds with every set of their size, or every set within the budget, that {@code
   * limits} allows. Its {@code seedSetSize} and {@code targetSpread} do not count.
   */
  public Certificate certify(Model model, int[] given, Campaign limits, long randomSeed, Job job) {
    int[] seeds =
        Arrays.stream(given)
            .filter(node -> Arrays.binarySearch(limits.existingSeeds(), node) < 0)
            .sorted()
            .distinct()
            .toArray();
    Campaign rules =
        new Campaign(
            limits.hasBudget() ? Campaign.ALL : seeds.length,
            limits.candidates(),
            limits.existingSeeds(),
            Double.POSITIVE_INFINITY,
            limits.budget());
    long key = Purpose.CERTIFICATE.key(randomSeed);
    // A good rival tells how many samples to draw, and where the dual should start.
    ListedSeeds rival =
        job.scoped(() -> ListedSeeds.of(Skim.DEFAULT.select(model, rules, key, job), job));
    double logOdds = Math.log(2) - Math.log(delta);
    Sampler sampler = new Sampler(model, Sampling.SKIS, job);
    Arrays.stream(rules.existingSeeds()).forEach(sampler::addSeed);
    sampler.dropSeededRoots();
    double strata = strata(sampler.mass(), rival.spread(), model.typicalWorth(), logOdds);
    double meanSize = sampler.meanSize(1 << 18, Rng.key(key, 0));
    boolean giant =
        rules.existingSeeds().length == 0
            && meanSize > GIANT_SIZE
            && meanSize * strata > GIANT_ENTRIES;
    if (giant) {
      Arrays.stream(rival.nodes()).limit(ANCHORS).forEach(sampler::addSeed);
    }
    requireRoom(sampler, strata, Rng.key(key, 1), job);

    job.phase("sampling", 0);
    long[] marks = job.longs(Bits.words(model.nodeCount()));
    Arrays.stream(seeds).forEach(seed -> Bits.set(marks, seed));
    Samples samples = new Samples(model.nodeCount(), job);
    LongAdder hits = new LongAdder();
    sampler.pass(
        (long) strata,
        Rng.key(key, 2),
        (worker, position, buffer) -> {
          samples.accept(worker, position, buffer);
          hits.add(buffer.countMeeting(marks));
        });
    samples.commit();

    double unit = strata == 0 ? 0 : sampler.mass() / strata;
    double most = 0;
    if (rival.nodes().length > 0) {
      most = new DualBound(model, samples, unit, rules, job).minimize(rival.nodes());
      most += giant ? unit * (strata - samples.count()) : 0;
      // The bound scales with its odds, which spares a division by a unit that may be 0.
      most = unit == 0 ? most : Chernoff.upperMean(most, unit * logOdds);
      most = Math.min(most, model.worth().total() - model.worth().of(rules.existingSeeds()));
    }
    if (giant) {
      // A simulation's lower bound alone fails with half of its delta.
      Estimate simulated =
          new Simulation(epsilon / 2, delta, 0).spread(model, seeds, key, job).estimate();
      return new Certificate(simulated.spread(), simulated.lowerBound(), most);
    }
    double own = Arrays.stream(seeds).mapToDouble(model::own).sum();
    double count = (double) hits.sum();
    return new Certificate(
        own + unit * count, own + sampler.mass() * Chernoff.lower(count, strata, logOdds), most);
  }

  private double strata(double mass, double optimum, double meanWorth, double logOdds) {
    if (mass == 0) {
      return 0;
    }
    double hits = optimum == 0 ? RATE_OF_NOTHING : Chernoff.hitsNeeded(epsilon / 2, logOdds);
    return Math.ceil(hits * (mass / Math.max(optimum, meanWorth)));
  }

  private static void requireRoom(Sampler sampler, double strata, long key, Job job) {
    int pilot = 4 * ReverseSampler.BATCH;
    Tally tally = sampler.pass(pilot, key, SampleSink.NONE);
    job.require(
        strata / pilot * (double) (2 * tally.entries() + 8 * tally.kept()),
        "the certificate's samples at this epsilon");
  }
}
