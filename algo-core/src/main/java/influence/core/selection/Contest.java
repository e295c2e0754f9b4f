package influence.core.selection;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Samples;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Greedy over stored samples, among the few candidates whose whole score reaches a floor. */
final class Contest {
  final SampleGains gains;
  final LazyGreedy greedy;
  final double floor;
  private final Job job;

  /** Each sample is worth {@code unit}. Overwrites {@code nodes} with the contenders, ascending. */
  Contest(
      SampleIndex index,
      IntToDoubleFunction own,
      double unit,
      Candidates candidates,
      double floor,
      IntList nodes,
      Job job) {
    this(index, own, unit, candidates, floor, node -> false, nodes, job);
  }

  /** Also admits the candidates that are {@code invited}, whatever their score. */
  Contest(
      SampleIndex index,
      IntToDoubleFunction own,
      double unit,
      Candidates candidates,
      double floor,
      IntPredicate invited,
      IntList nodes,
      Job job) {
    this.floor = floor;
    this.job = job;
    Samples samples = index.samples();
    nodes.clear();
    for (int node = 0; node < samples.nodeCount(); node++) {
      double score = own.applyAsDouble(node) + unit * samples.countOf(node);
      if ((candidates.priority(node, score) >= floor || invited.test(node))
          && candidates.allows(node)) {
        nodes.add(node);
      }
    }
    gains =
        new SampleGains(
            index.of(nodes),
            slot -> own.applyAsDouble(nodes.get(slot)),
            unit,
            samples.count(),
            job);
    greedy = new LazyGreedy(nodes, gains, candidates, job);
  }

  void release() {
    job.release(gains.sizeInBytes());
    greedy.release();
  }
}
