package influence.core.evaluation;

import influence.core.runtime.Job;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Cuts a cascade down to what a picture can show. */
public final class Branches {
  private Branches() {}

  /**
   * Up to so many of a cascade's steps, in their order: the seeds, then those that most descend
   * from. A branch counts for less the deeper it starts, so that the picture is a bush and not a
   * chain. Each step comes with its cause.
   *
   * @param visible a node that fails it is left out, with all that descends from it
   */
  public static List<Activation> largest(
      List<Activation> steps, int nodeCount, int limit, IntPredicate visible, Job job) {
    int[] sizes = job.ints(nodeCount);
    for (int i = steps.size() - 1; i >= 0; i--) {
      Activation step = steps.get(i);
      sizes[step.target()]++;
      if (step.source() >= 0) {
        sizes[step.source()] += sizes[step.target()];
      }
    }
    int[] depths = job.ints(nodeCount);
    steps.forEach(
        step -> depths[step.target()] = step.source() < 0 ? 0 : depths[step.source()] + 1);
    // Both the size and the discount fall along a branch, so a cause comes before its effects.
    Comparator<Activation> byWeight =
        Comparator.comparing((Activation step) -> step.source() >= 0)
            .thenComparingDouble(
                step -> -sizes[step.target()] / Math.pow(1 + depths[step.target()], 3));
    job.reserve(8L * steps.size(), "the cascade");
    Set<Integer> shown = new HashSet<>();
    for (Activation step : steps.stream().sorted(byWeight).toList()) {
      if (shown.size() < limit
          && (step.source() < 0 || shown.contains(step.source()))
          && visible.test(step.target())) {
        shown.add(step.target());
      }
    }
    return steps.stream().filter(step -> shown.contains(step.target())).toList();
  }
}
