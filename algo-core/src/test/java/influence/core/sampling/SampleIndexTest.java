package influence.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleIndexTest {
  private static final int NODES = 400;

  /** Few nodes are copied out before they are sorted, and many are not. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 97})
  void itListsWhatAPlainScanFinds(int step) {
    Job job = TestModels.job();
    Samples samples = new Samples(NODES, job);
    new Sampler(
            TestModels.powerLaw(NODES, 1600, Probability.WEIGHTED_CASCADE),
            Sampling.SKIS,
            SampleSource.LOCAL,
            job)
        .pass(20_000, 1, samples);
    samples.commit();
    Map<Integer, Set<Integer>> plain = new ConcurrentHashMap<>();
    samples.scan(
        (worker, firstId, entries, ends) -> {
          for (int sample = 0, at = 0; sample < ends.length; sample++) {
            for (; at < ends[sample]; at++) {
              plain
                  .computeIfAbsent(
                      entries[at] & SampleBuffer.NODE, node -> new ConcurrentSkipListSet<>())
                  .add(firstId + sample);
            }
          }
        });
    IntList nodes = new IntList(job);
    IntStream.iterate(0, node -> node < NODES, node -> node + step).forEach(nodes::add);
    SampleIndex index = new SampleIndex(samples, job);
    long held = job.heldBytes();
    Adjacency lists = index.of(nodes);
    for (int slot = 0; slot < nodes.size(); slot++) {
      assertThat(
              LongStream.range(lists.start(slot), lists.end(slot))
                  .mapToObj(lists::neighbor)
                  .toList())
          .isEqualTo(List.copyOf(plain.getOrDefault(nodes.get(slot), Set.of())));
    }
    lists.release(job);
    assertThat(job.heldBytes()).isEqualTo(held);
  }
}
