package influence.core.selection.skim;

import static influence.core.selection.SeedOrder.NONE;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The first seeds of a budget that can buy a giant cascade outright.
 *
 * <p>Greedy by gain per cost would buy dozens of cheap, weak seeds, each after dozens of giant
 * samples. But the chances q with which seeds set the cascade off add up as hazards, -ln(1 - q). So
 * this takes the strong seed of the best hazard per cost that the samples prove. A few such steps
 * leave too little of the cascade to matter, and sketches take over. Under a budget of 100
 * neighbours at probability 0.1, a call on wiki-Vote or Enron is 2.6 times as fast.
 */
final class GiantBuyer implements Shortcut {
  /** The giant samples of a step: few where the budget buys the cascade many times over. */
  private static final int MIN_SAMPLES = 48;

  private static final int MAX_SAMPLES = 512;

  /**
   * A seed is strong if it lies in this share of the giant samples. So few samples cannot rank
   * weaker ones: among thousands, some are always lucky.
   */
  private static final double STRONG = 0.8;

  /** Hits are lowered by this many standard errors, since the best of thousands runs high. */
  private static final double DEVIATIONS = 2.5;

  /** And by this many where they only hand the choice to the sketches, which costs time alone. */
  private static final double VETO_DEVIATIONS = 1.5;

  private final Model model;
  private final Candidates candidates;
  private final Sampler sampler;
  private final long key;
  private final Job job;

  /** In how many giant samples each node lies, and in how many others. */
  private final int[] giantHits;

  private final int[] smallHits;
  private int giants;
  private long strata;
  private long drawn;
  private double spread;
  private boolean done;

  GiantBuyer(Objective objective, Candidates candidates, long key, Job job) {
    this.model = objective.model();
    this.candidates = candidates;
    this.key = key;
    this.job = job;
    sampler = objective.newSampler(Sampling.SKIS, job);
    sampler.dropSeededRoots();
    giantHits = job.ints(model.nodeCount());
    smallHits = job.ints(model.nodeCount());
  }

  @Override
  public @Nullable Pick pick(@Nullable Round round, double goal) {
    int seed = done ? NONE : next();
    done = seed == NONE;
    if (done) {
      return null;
    }
    spread += gain(seed);
    sampler.addSeed(seed);
    return new Pick(seed, gain(seed));
  }

  /** Returns NONE as soon as there is no such cascade, or too little budget for it. */
  private int next() {
    Arrays.fill(giantHits, 0);
    Arrays.fill(smallHits, 0);
    giants = 0;
    strata = 0;
    int best = NONE;
    for (int wanted = MIN_SAMPLES; giants < 0.8 * wanted; wanted = samplesFor(best)) {
      if (!draw(wanted)) {
        return NONE;
      }
      best = best();
      if (best == NONE || timesBought(best) < 1 || giantPart(best) < smallPart(best)) {
        return NONE;
      }
    }
    return best;
  }

  /**
   * Draws about so many giant samples; or returns false if what is left of them does not matter.
   */
  private boolean draw(int wanted) {
    // The first seed needs a cascade that a fair share of the roots lie in.
    double negligible = spread == 0 ? sampler.mass() / MIN_SAMPLES : AdaptiveSize.LOSS * spread;
    while (giants < 0.8 * wanted) {
      if (sampler.mass() == 0 || (strata > 0 && unit() * (giants + 1) < negligible)) {
        return false;
      }
      long more =
          strata == 0
              ? ReverseSampler.BATCH
              : (long)
                  Math.ceil(
                      Math.min(4, (double) wanted / Math.max(1, giants) - 1) * (double) strata);
      sampler.pass(more, Rng.key(key, drawn), (worker, position, buffer) -> count(buffer));
      strata += more;
      drawn += more;
    }
    return true;
  }

  private synchronized void count(SampleBuffer buffer) {
    int[] entries = buffer.entries().array();
    int length = buffer.entries().size();
    for (int start = 0, end = 1; start < length; start = end++) {
      while (end < length && entries[end] >= 0) {
        end++;
      }
      int[] hits = end - start >= Effort.GIANT ? giantHits : smallHits;
      giants += end - start >= Effort.GIANT ? 1 : 0;
      for (int i = start; i < end; i++) {
        hits[entries[i] & SampleBuffer.NODE]++;
      }
    }
  }

  /**
   * The best of the strong seeds; none if a weak one is clearly better for its price, or if another
   * gains more for its price outside the cascade than this one does in all.
   */
  private int best() {
    job.check();
    int best = NONE;
    double ofStrong = 0;
    double ofAll = 0;
    double outside = 0;
    for (int node = candidates.next(0); node >= 0; node = candidates.next(node + 1)) {
      double priority = (giantPart(node) + smallPart(node)) / model.cost(node);
      ofAll = Math.max(ofAll, priority);
      outside = Math.max(outside, smallPart(node, VETO_DEVIATIONS) / model.cost(node));
      if (priority > ofStrong && giantHits[node] >= STRONG * giants) {
        ofStrong = priority;
        best = node;
      }
    }
    return best == NONE || ofAll > 2 * ofStrong || outside > gain(best) / model.cost(best)
        ? NONE
        : best;
  }

  private double gain(int node) {
    return smallPart(node) - unit() * giants * Math.expm1(-hazard(node));
  }

  private double giantPart(int node) {
    return unit() * giants * hazard(node);
  }

  private double smallPart(int node) {
    return smallPart(node, DEVIATIONS);
  }

  private double smallPart(int node, double deviations) {
    return model.own(node)
        + unit() * Math.max(0, smallHits[node] - deviations * Math.sqrt(smallHits[node]));
  }

  /** From the lower end of Wilson's interval for the node's share of the giant samples. */
  private double hazard(int node) {
    double hits = giantHits[node];
    if (hits == 0) {
      return 0;
    }
    double square = DEVIATIONS * DEVIATIONS;
    double width = DEVIATIONS * Math.sqrt(hits * (giants - hits) / giants + square / 4);
    return -Math.log1p(-(hits + square / 2 - width) / (giants + square));
  }

  /** The hazard that the rest of the budget buys at this node's price. */
  private double timesBought(int node) {
    return hazard(node) * candidates.left() / model.cost(node);
  }

  /**
   * A hazard of x leaves exp(-x) of the cascade. N samples find seeds within about 1.5 / sqrt(N) of
   * the best hazard, which loses x exp(-x) times that.
   */
  private int samplesFor(int node) {
    double times = timesBought(node);
    double worth = unit() * giants;
    double root =
        1.5 * worth * times * Math.exp(-times) / (4 * AdaptiveSize.LOSS * (spread + worth));
    return (int) Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, root * root));
  }

  private double unit() {
    return sampler.mass() / (double) strata;
  }
}
