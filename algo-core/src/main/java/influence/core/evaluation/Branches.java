package influence.core.evaluation;

import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
    long[] order = job.longs(steps.size());
    int[] children = job.ints(nodeCount);
    for (int i = 0; i < order.length; i++) {
      job.checkAt(i);
      int node = steps.get(i).target();
      double discount = depths[node] == 0 ? 1.0 / nodeCount : Math.pow(1 + depths[node], 3);
      // Of equal branches, those of different nodes take turns.
      discount *=
          depths[node] == 0 ? 1 : 1 + 1e-4 * Math.min(100, children[steps.get(i).source()]++);
      order[i] = (long) -Float.floatToIntBits((float) (sizes[node] / discount)) << 32 | i;
    }
    Arrays.sort(order);
    BitSet shown = new BitSet();
    for (int i = 0, count = 0; i < order.length && count < limit; i++) {
      job.checkAt(i);
      Activation step = steps.get((int) order[i]);
      if ((step.source() < 0 || shown.get(step.source())) && visible.test(step.target())) {
        shown.set(step.target());
        count++;
      }
    }
    return steps.stream().filter(step -> shown.get(step.target())).toList();
  }
}
