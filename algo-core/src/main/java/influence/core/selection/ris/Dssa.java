package influence.core.selection.ris;

import influence.core.diffusion.Model;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.Sampling;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.Method;
import influence.core.selection.Pilot;
import influence.core.statistics.Chernoff;

/**
 * Stop-and-stare (Nguyen, Thai and Dinh, 2016) on SKIS or RIS samples: double the samples until
 * fresh ones confirm greedy's answer. The constants are those of the repaired rules, after Huang et
 * al., "Revisiting the Stop-and-Stare Algorithms for Influence Maximization", 2017.
 *
 * <p>With SKIS samples, Gamma replaces n in every count, and own terms count as hits. The SKIS
 * paper's V.B proposes the combination, but leaves its details to an extended version. The authors'
 * program truncates the constants; these are the true ones. Both rules also stop on proof that the
 * optimum is negligible, which the papers need not consider.
 */
public record Dssa(Guarantee guarantee, Sampling sampling, StoppingRule stoppingRule)
    implements PoolAlgorithm {
  public static final Dssa DEFAULT =
      new Dssa(Guarantee.DEFAULT, Sampling.SKIS, StoppingRule.DYNAMIC);

  private static final double C = Guarantee.GREEDY;

  /** D-SSA, and SSA. */
  public enum StoppingRule {
    DYNAMIC,
    STATIC
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    Model model = pilot.objective().model();
    int seeds = pilot.steps().size();
    double epsilon = guarantee.epsilon();

    // Stopping needs enough hits in all, and enough on each seed for greedy not to overfit.
    double last =
        seeds == 0
            ? pilot.spread()
            : Math.max(pilot.steps().get(seeds - 1).priority(), model.typicalWorth());
    double flatness = Math.min(1, last * seeds / pilot.spread());
    // Round factors that affect only memory estimates (suite memory).
    double perSeed = stoppingRule == StoppingRule.STATIC ? 300 : 20;
    double rate =
        Math.max(expectedHits(model.nodeCount(), seeds), perSeed * flatness / epsilon * seeds)
            / pilot.spread();
    double bytes = SamplePool.bytes(pilot, sampling, rate);
    return MemoryRange.of(Pilot.BELOW / 2 * bytes, Pilot.ABOVE * bytes).plus(pilot.measuring());
  }

  @Override
  public Method method() {
    return new Method(stoppingRule == StoppingRule.DYNAMIC ? "DSSA" : "SSA");
  }

  @Override
  public PoolAlgorithm withDelta(double delta) {
    return new Dssa(new Guarantee(guarantee.epsilon(), delta), sampling, stoppingRule);
  }

  @Override
  public double expectedHits(int nodeCount, int seeds) {
    return 4
        * Chernoff.hitsNeeded(
            guarantee.epsilon(), Guarantee.exponent(guarantee.delta(), nodeCount) + 4);
  }

  @Override
  public FixedOrder solve(Objective objective, long randomSeed, Job job) {
    Model model = objective.model();
    job.phase("sampling", 0);
    double exponent = Guarantee.exponent(guarantee.delta(), model.nodeCount());
    return job.scoped(
        () -> {
          SamplePool pool =
              new SamplePool(objective, sampling, Purpose.SELECTION.key(randomSeed), job);
          if (pool.isTrivial()) {
            return pool.greedy();
          }
          return stoppingRule == StoppingRule.DYNAMIC
              ? dynamic(pool, exponent)
              : fixed(pool, exponent);
        });
  }

  /**
   * D-SSA. Each round checks greedy's answer on as many fresh samples, which then join the pool. It
   * stops when the overfit e1 and the sampling errors e2 and e3 together cost at most epsilon.
   */
  public FixedOrder dynamic(Pool pool, double exponent) {
    double epsilon = guarantee.epsilon();
    double most = maxSamples(pool, exponent);
    double roundExponent = roundExponent(most, epsilon, exponent);
    double first = Chernoff.hitsNeeded(epsilon, roundExponent);
    pool.grow(first, new int[0]);
    while (true) {
      FixedOrder solution = pool.greedy();
      if (isLast(pool, solution, most, roundExponent)) {
        return solution;
      }
      pool.requireHits(first, solution, roundExponent);
      double hits = pool.hits(solution.spread());
      double fresh = pool.grow((double) pool.count(), solution.nodes());
      double e1 = hits / fresh - 1;
      double e2 = epsilon * Math.sqrt((1 + epsilon) * first / fresh);
      double e3 = e2 * Math.sqrt((C - epsilon) / (1 + epsilon / 3));
      if (fresh >= 1 + (1 + epsilon) * first
          && (e1 + e2 + e1 * e2) * (C - epsilon) + C * e3 <= epsilon) {
        return solution.afterDrawing(pool.drawn());
      }
    }
  }

  /**
   * SSA, whose errors are split beforehand, with e3 = e2. Once the answer has enough hits to stare
   * at (Lambda 1), fresh samples are drawn until it has Lambda 2 of them.
   */
  private FixedOrder fixed(SamplePool pool, double exponent) {
    double epsilon = guarantee.epsilon();
    double e2 = epsilon / (2 * C);
    double e1 = (1 + epsilon / (2 * (C - epsilon))) / (1 + e2) - 1;
    double most = maxSamples(pool, exponent);
    double roundExponent = roundExponent(most, e2, exponent);
    double needed = Chernoff.hitsNeeded(e2, roundExponent);
    double hitsToStare = (1 + e1) * (1 + e2) * needed;
    double freshHits = 1 + (1 + e2) * needed;
    pool.grow(hitsToStare, new int[0]);
    while (true) {
      FixedOrder solution = pool.greedy();
      if (isLast(pool, solution, most, roundExponent)) {
        return solution;
      }
      pool.requireHits(hitsToStare, solution, roundExponent);
      double count = (double) pool.count();
      double hits = pool.hits(solution.spread());
      if (hits >= hitsToStare) {

        double giveUp = 2 * count * (1 + e2) / (1 - e2);
        double seen = 0;
        double taken = 0;
        while (seen < freshHits && taken < giveUp) {
          // Passes halve as the goal nears. Counting to a pass's end can only delay a stop.
          long pass = (long) ((freshHits - seen) / hits * count / 2) + 1;
          seen += pool.test(pass, solution.nodes());
          taken += (double) pass;
        }
        if (seen >= freshHits && hits / count <= (1 + e1) * freshHits / taken) {
          return solution.afterDrawing(pool.drawn());
        }
      }
      pool.grow(count, new int[0]);
    }
  }

  private static boolean isLast(Pool pool, FixedOrder solution, double most, double exponent) {
    return (double) pool.count() >= most || pool.provesNegligible(solution, exponent);
  }

  /** Nmax: so many samples give the guarantee without any check. */
  private double maxSamples(Pool pool, double exponent) {
    double epsilon = guarantee.epsilon();
    double ofAllSets = exponent + Math.log(6) + pool.logSets();
    return 8 * C * ofAllSets / (epsilon * epsilon) * (pool.mass() / pool.leastOptimum());
  }

  /** Shares a third of delta among the rounds. */
  private static double roundExponent(double most, double epsilon, double exponent) {
    double third = exponent + Math.log(3);
    double rounds =
        Math.ceil(Math.log(2 * most / Chernoff.hitsNeeded(epsilon, third)) / Math.log(2));
    return third + Math.log(rounds >= 1 ? rounds : 1);
  }
}
