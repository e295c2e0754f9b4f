package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Chernoff;
import influence.core.sampling.Sampling;
import java.util.function.LongFunction;

/**
 * IMM (Tang, Shi and Xiao, 2015) on SKIS or RIS samples: bound the optimum from below, then draw as
 * many samples as that bound asks for. They are drawn afresh, as the proof needs (Chen, 2018).
 */
public record Imm(Guarantee guarantee, Sampling sampling) implements Algorithm {
  public static final Imm DEFAULT = new Imm(Guarantee.DEFAULT, Sampling.SKIS);

  /** The first phase's finding: the samples to draw, or 0 if its own choice will do. */
  private record Plan(double samples, Choice choice) {}

  @Override
  public MemoryRange memory(Model model, Campaign campaign, Job job) {
    return new Forecast(model, campaign, job).imm(this);
  }

  @Override
  public Seeds select(Model model, Campaign campaign, long randomSeed, Job job) {
    LongFunction<SampleProblem> problems =
        phase ->
            new SampleProblem(
                model, sampling, campaign, Rng.key(Purpose.SELECTION.key(randomSeed), phase), job);
    job.phase("bounding the optimum", 0);
    Plan plan = job.scoped(() -> plan(problems.apply(0), model));
    job.phase("sampling", 0);
    Choice choice =
        plan.samples == 0
            ? plan.choice
            : job.scoped(
                () -> {
                  SampleProblem problem = problems.apply(1);
                  problem.grow(plan.samples, new int[0]);
                  return problem.greedy().afterDrawing(plan.choice.samples() + problem.drawn());
                });
    return new MeasuredSeeds(choice.replay(), model, campaign, randomSeed, job);
  }

  private Plan plan(SampleProblem problem, Model model) {
    Choice choice = problem.greedy();
    if (problem.isTrivial()) {
      return new Plan(0, choice);
    }
    double epsilon = guarantee.epsilon();
    double rough = Math.sqrt(2) * epsilon;
    double odds = Guarantee.logOdds(guarantee.delta(), model.nodeCount()) + Math.log(2);
    double logSets = problem.logSets();
    double total = model.worth().total();
    double least = problem.leastOptimum();
    double roundOdds = odds + Math.log(Math.max(1, Math.log(total / least) / Math.log(2)));
    double hits = Chernoff.hitsNeeded(rough, logSets + roundOdds);
    for (double guess = total / 2; guess > least; guess /= 2) {
      problem.grow(
          Math.max(1, hits * (problem.mass() / guess) - (double) problem.count()), new int[0]);
      choice = problem.greedy();
      if (choice.spread() >= (1 + rough) * guess) {
        least = choice.spread() / (1 + rough);
        break;
      }
      if (problem.provesNegligible(choice, roundOdds)) {
        return new Plan(0, choice);
      }
    }
    return new Plan(hitsNeeded(logSets, model.nodeCount()) * (problem.mass() / least), choice);
  }

  /** The hits that the optimum must get on the final samples. */
  double hitsNeeded(double logSets, int nodeCount) {
    double odds = Guarantee.logOdds(guarantee.delta(), nodeCount) + Math.log(4);
    double root =
        (Guarantee.GREEDY * Math.sqrt(odds) + Math.sqrt(Guarantee.GREEDY * (logSets + odds)))
            / guarantee.epsilon();
    return 2 * root * root;
  }
}
