package influence.core.selection.ris;

import influence.core.diffusion.Model;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampling;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.Method;
import influence.core.selection.Pilot;
import influence.core.statistics.Chernoff;
import influence.core.statistics.UnionBound;
import java.util.function.LongFunction;

/**
 * IMM (Tang, Shi and Xiao, 2015) on SKIS or RIS samples: bound the optimum from below, then draw as
 * many samples as that bound asks for. They are drawn afresh, as the proof needs (Chen, 2018).
 */
public record Imm(Guarantee guarantee, Sampling sampling) implements PoolAlgorithm {
  public static final Imm DEFAULT = new Imm(Guarantee.DEFAULT, Sampling.SKIS);

  /** The first phase's finding: the samples to draw, or 0 if its own choice will do. */
  private record Plan(double samples, FixedOrder solution) {}

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    int nodeCount = pilot.objective().nodeCount();
    int seeds = pilot.steps().size();
    double optimum = pilot.spread() / (1 + Math.sqrt(2) * guarantee.epsilon());
    double rate = expectedHits(nodeCount, seeds) / optimum;
    return Pilot.around(SamplePool.bytes(pilot, sampling, rate)).plus(pilot.measuring());
  }

  @Override
  public Method method() {
    return new Method("IMM");
  }

  @Override
  public PoolAlgorithm withDelta(double delta) {
    return new Imm(new Guarantee(guarantee.epsilon(), delta), sampling);
  }

  @Override
  public double expectedHits(int nodeCount, int seeds) {
    return hitsNeeded(UnionBound.ofSets(Math.max(seeds, nodeCount), seeds), nodeCount);
  }

  @Override
  public FixedOrder solve(Objective objective, long randomSeed, Job job) {
    Model model = objective.model();
    LongFunction<SamplePool> pools =
        phase ->
            new SamplePool(
                objective, sampling, Rng.key(Purpose.SELECTION.key(randomSeed), phase), job);
    job.phase("bounding the optimum", 0);
    Plan plan = job.scoped(() -> plan(pools.apply(0), model));
    job.phase("sampling", 0);
    return plan.samples == 0
        ? plan.solution
        : job.scoped(
            () -> {
              SamplePool pool = pools.apply(1);
              pool.grow(plan.samples, new int[0]);
              return pool.greedy().afterDrawing(plan.solution.samples() + pool.drawn());
            });
  }

  /**
   * The sampling phase: halves a guess at the optimum until greedy's estimate confirms it, to an
   * error of sqrt(2) epsilon. The paper's guesses end at 2; with node weights they end at the least
   * optimum.
   */
  private Plan plan(SamplePool pool, Model model) {
    FixedOrder solution = pool.greedy();
    if (pool.isTrivial()) {
      return new Plan(0, solution);
    }
    double epsilon = guarantee.epsilon();
    double rough = Math.sqrt(2) * epsilon;
    double exponent = Guarantee.exponent(guarantee.delta(), model.nodeCount()) + Math.log(2);
    double logSets = pool.logSets();
    double total = model.worth().total();
    double least = pool.leastOptimum();
    double roundExponent = exponent + Math.log(Math.max(1, Math.log(total / least) / Math.log(2)));
    double hits = Chernoff.hitsNeeded(rough, logSets + roundExponent);
    for (double guess = total / 2; guess > least; guess /= 2) {
      pool.grow(Math.max(1, hits * (pool.mass() / guess) - (double) pool.count()), new int[0]);
      solution = pool.greedy();
      if (solution.spread() >= (1 + rough) * guess) {
        least = solution.spread() / (1 + rough);
        break;
      }
      if (pool.provesNegligible(solution, roundExponent)) {
        return new Plan(0, solution);
      }
    }
    return new Plan(hitsNeeded(logSets, model.nodeCount()) * (pool.mass() / least), solution);
  }

  /**
   * The hits that the optimum must get on the final samples: lambda* / n = 2 (c alpha + beta)^2 /
   * epsilon^2, for c = 1 - 1/e.
   */
  double hitsNeeded(double logSets, int nodeCount) {
    double exponent = Guarantee.exponent(guarantee.delta(), nodeCount) + Math.log(4);
    double root =
        (Guarantee.GREEDY * Math.sqrt(exponent)
                + Math.sqrt(Guarantee.GREEDY * (logSets + exponent)))
            / guarantee.epsilon();
    return 2 * root * root;
  }
}
