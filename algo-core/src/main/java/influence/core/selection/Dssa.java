package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.Chernoff;
import influence.core.sampling.Sampling;

/**
 * Stop-and-stare (Nguyen, Thai and Dinh, 2016) on SKIS or RIS samples: double the samples until
 * fresh ones confirm greedy's answer. The constants are those of the repaired rules, after Huang et
 * al., "Revisiting the Stop-and-Stare Algorithms for Influence Maximization", 2017.
 */
public record Dssa(Guarantee guarantee, Sampling sampling, StoppingRule stoppingRule)
    implements Algorithm {
  public static final Dssa DEFAULT =
      new Dssa(Guarantee.DEFAULT, Sampling.SKIS, StoppingRule.DYNAMIC);

  private static final double C = Guarantee.GREEDY;

  /** D-SSA, and SSA. */
  public enum StoppingRule {
    DYNAMIC,
    STATIC
  }

  @Override
  public MemoryRange memory(Model model, Campaign campaign, Job job) {
    return new Forecast(model, campaign, job).dssa(this);
  }

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    job.phase("sampling", 0);
    double logOdds = Guarantee.logOdds(guarantee.delta(), model.nodeCount());
    Choice choice =
        job.scoped(
            () -> {
              SampleProblem problem =
                  new SampleProblem(
                      model, sampling, campaign, Purpose.SELECTION.key(randomSeed), job);
              if (problem.isTrivial()) {
                return problem.greedy();
              }
              return stoppingRule == StoppingRule.DYNAMIC
                  ? dynamic(problem, logOdds)
                  : fixed(problem, logOdds);
            });
    return new MeasuredSeeds(choice.replay(), model, campaign, randomSeed, job);
  }

  private Choice dynamic(SampleProblem problem, double logOdds) {
    double epsilon = guarantee.epsilon();
    double most = maxSamples(problem, logOdds);
    double roundOdds = roundOdds(most, epsilon, logOdds);
    double first = Chernoff.hitsNeeded(epsilon, roundOdds);
    problem.grow(first, new int[0]);
    while (true) {
      Choice choice = problem.greedy();
      if (isLast(problem, choice, most, roundOdds)) {
        return choice;
      }
      double hits = problem.hits(choice.spread());
      double fresh = problem.grow((double) problem.count(), choice.nodes());
      double e1 = hits / fresh - 1;
      double e2 = epsilon * Math.sqrt((1 + epsilon) * first / fresh);
      double e3 = e2 * Math.sqrt((C - epsilon) / (1 + epsilon / 3));
      if (fresh >= 1 + (1 + epsilon) * first
          && (e1 + e2 + e1 * e2) * (C - epsilon) + C * e3 <= epsilon) {
        return choice.afterDrawing(problem.drawn());
      }
    }
  }

  private Choice fixed(SampleProblem problem, double logOdds) {
    double epsilon = guarantee.epsilon();
    double e2 = epsilon / (2 * C);
    double e1 = (1 + epsilon / (2 * (C - epsilon))) / (1 + e2) - 1;
    double most = maxSamples(problem, logOdds);
    double roundOdds = roundOdds(most, e2, logOdds);
    double needed = Chernoff.hitsNeeded(e2, roundOdds);
    double hitsToStare = (1 + e1) * (1 + e2) * needed;
    double freshHits = 1 + (1 + e2) * needed;
    problem.grow(hitsToStare, new int[0]);
    while (true) {
      Choice choice = problem.greedy();
      if (isLast(problem, choice, most, roundOdds)) {
        return choice;
      }
      double count = (double) problem.count();
      double hits = problem.hits(choice.spread());
      if (hits >= hitsToStare) {

        double giveUp = 2 * count * (1 + e2) / (1 - e2);
        double seen = 0;
        double taken = 0;
        while (seen < freshHits && taken < giveUp) {
          // Passes halve as the goal nears. Counting to a pass's end can only delay a stop.
          long pass = (long) ((freshHits - seen) / hits * count / 2) + 1;
          seen += problem.test(pass, choice.nodes());
          taken += (double) pass;
        }
        if (seen >= freshHits && hits / count <= (1 + e1) * freshHits / taken) {
          return choice.afterDrawing(problem.drawn());
        }
      }
      problem.grow(count, new int[0]);
    }
  }

  private static boolean isLast(SampleProblem problem, Choice choice, double most, double odds) {
    return (double) problem.count() >= most || problem.provesNegligible(choice, odds);
  }

  /** Nmax: so many samples give the guarantee without any check. */
  private double maxSamples(SampleProblem problem, double logOdds) {
    double epsilon = guarantee.epsilon();
    double odds = logOdds + Math.log(6) + problem.logSets();
    return 8 * C * odds / (epsilon * epsilon) * (problem.mass() / problem.leastOptimum());
  }

  /** Shares a third of delta among the rounds. */
  private static double roundOdds(double most, double epsilon, double logOdds) {
    double third = logOdds + Math.log(3);
    double rounds =
        Math.ceil(Math.log(2 * most / Chernoff.hitsNeeded(epsilon, third)) / Math.log(2));
    return third + Math.log(rounds >= 1 ? rounds : 1);
  }
}
