package influence.core.remote;

import influence.core.objective.Limits;
import influence.core.objective.Precision;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.ris.Dssa;
import influence.core.statistics.Chernoff;
import influence.core.statistics.Estimate;
import influence.core.statistics.UnionBound;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses and judges seeds on a remote graph. Limits may have a size, candidates and existing
 * seeds.
 */
public record RemoteAlgorithms(RemoteGraph graph, long randomSeed, Job job) {
  /** A first pass, where nothing is known of the spread. */
  private static final int PILOT = 4096;

  /** A measurement that falls short of its samples by less than this factor is not topped up. */
  private static final double SLACK = 1.25;

  /**
   * A pass aims this far past the count that seems needed, since another would cost many shuffles.
   */
  private static final double MARGIN = 1.3;

  private static final double MAX_GROWTH = 64;

  /** {@code sketchSize} adapts if it is 0. */
  public List<Seed> skim(Limits limits, int sketchSize) {
    return measure(
        RemoteSkim.choose(graph, limits, sketchSize, randomSeed, job), limits.existingSeeds());
  }

  public List<Seed> dssa(Limits limits, Guarantee guarantee) {
    List<RemoteGreedy.Pick> picks;
    try (RemoteSamples samples = graph.newSamples()) {
      RemotePool pool =
          new RemotePool(graph, samples, limits, Purpose.SELECTION.key(randomSeed), job);
      if (pool.isTrivial()) {
        pool.greedy();
      } else {
        new Dssa(guarantee, Sampling.SKIS, Dssa.StoppingRule.DYNAMIC)
            .dynamic(pool, Guarantee.exponent(guarantee.delta(), graph.totals().nodeCount()));
      }
      picks = pool.picks();
    }
    return measure(picks, limits.existingSeeds());
  }

  /** The spread within epsilon of itself, or of a negligible one, with probability 1 - delta. */
  public Estimate spread(int[] seeds, double epsilon, double delta) {
    RemoteGraph.Totals totals = graph.totals();
    double own = graph.own(seeds);
    if (seeds.length == 0 || totals.mass() == 0) {
      return new Estimate(own, own, own);
    }
    double floor = totals.unitWorth() ? seeds.length : totals.typicalWorth();
    double rate = PILOT / totals.mass();
    // Each round has samples of its own, since its size depends on those before.
    for (int round = 1; ; round++) {
      double exponent = UnionBound.exponent(delta, 2) + UnionBound.ofRound(round);
      int hits = hits(seeds, new int[0], rate, Rng.key(Purpose.SIMULATION.key(randomSeed), round));
      Estimate now =
          new Estimate(
              Math.min(totals.worth(), own + hits / rate),
              Math.min(totals.worth(), own + Chernoff.lowerMean(hits, exponent) / rate),
              Math.min(totals.worth(), own + Chernoff.upperMean(hits, exponent) / rate));
      double error = Math.max(now.upperBound() - now.spread(), now.spread() - now.lowerBound());
      double allowed = epsilon * Math.max(floor, now.lowerBound());
      if (error <= allowed) {
        return now;
      }
      // Refuses at once what is hopeless even if the spread is at its upper bound.
      Samples.requireCountable(
          exponent / epsilon / Math.max(floor, now.upperBound()) * totals.mass());
      rate *= Math.min(MAX_GROWTH, MARGIN * error * error / (allowed * allowed));
    }
  }

  /**
   * The samples that chose the seeds flatter them, so their joint gain is measured afresh. It is
   * divided in proportion to the gains that chose them: telling the seeds apart would take whole
   * samples, which are far longer than those that stop at any seed.
   */
  private List<Seed> measure(List<RemoteGreedy.Pick> picks, int[] existing) {
    RemoteGraph.Totals totals = graph.totals();
    double own = picks.stream().mapToDouble(RemoteGreedy.Pick::own).sum();
    double chosen = picks.stream().mapToDouble(RemoteGreedy.Pick::sampled).sum();
    Precision precision = new Precision(totals.worth());
    double sampled = chosen;
    double rate = 0;
    long hits = 0;
    for (int round = 0; totals.mass() > 0 && !picks.isEmpty(); round++) {
      // The number of samples is random too, so the hits vary as much as rare ones would.
      double wanted =
          precision.draws(
                  own + sampled, (own + sampled) * totals.mass(), totals.mass(), Effort.VISIT_WORK)
              / totals.mass();
      if (wanted <= SLACK * rate) {
        break;
      }
      hits +=
          hits(
              RemoteGreedy.nodes(picks),
              existing,
              wanted - rate,
              Rng.key(Purpose.MEASUREMENT.key(randomSeed), round));
      rate = wanted;
      sampled = Math.min(totals.mass(), (double) hits / rate);
    }
    List<Seed> seeds = new ArrayList<>();
    double spread = 0;
    for (RemoteGreedy.Pick pick : picks) {
      double gain =
          pick.own() + sampled * (chosen > 0 ? pick.sampled() / chosen : 1.0 / picks.size());
      spread += gain;
      seeds.add(new Seed(pick.node(), gain, spread));
    }
    return seeds;
  }

  /** Of fresh samples at this rate, those that hold a seed and no existing one. */
  private int hits(int[] seeds, int[] existing, double rate, long key) {
    try (RemoteSamples samples = graph.newSamples()) {
      if (existing.length == 0) {
        return samples.draw(rate, key, seeds);
      }
      samples.draw(rate, key, existing);
      return samples.countHolding(seeds, 0);
    }
  }
}
