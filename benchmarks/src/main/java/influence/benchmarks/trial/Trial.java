package influence.benchmarks.trial;

import influence.benchmarks.cases.Case;

/** One row of a report: a contender on a case. */
public record Trial(Case problem, Contender contender, int threads) {
  public Contender.Call prepare() {
    return contender.setup().prepare(problem, threads);
  }

  public String name() {
    return problem.name() + " " + contender.name() + " x" + threads;
  }
}
