package influence.core.instances;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.arcs.Probability;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances that are held 64 to a word, against the same ones held each as a graph. */
class PackedPairsTest {
  private static final int NODES = 60;

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 65, 300})
  void theyHaveTheSameSamplesWhetherOrNotCoverIsMarked(int count) {
    for (Probability probability :
        List.of(Probability.WEIGHTED_CASCADE, Probability.constant(0.2), Probability.constant(1))) {
      Job job = TestModels.job();
      InstanceSource source =
          TestModels.powerLaw(NODES, 200, probability).diffusion().instances(count, 5, job);
      Instances listed = source.hold();
      Pairs packed = source.pack();
      assertSame(packed, listed, Set.of());
      packed.addSeed(3);
      assertSame(packed, listed, Set.of(3));
      packed.addSeed(40);
      packed.expect(1, Double.POSITIVE_INFINITY);
      assertSame(packed, listed, Set.of(3, 40));
    }
  }

  private static void assertSame(Pairs packed, Instances listed, Set<Integer> seeds) {
    VertexSearch search = new VertexSearch(NODES, TestModels.job());
    for (int node = 0; node < NODES; node++) {
      assertThat(packed.countOf(node)).isEqualTo(listed.rootCount(node));
      for (int pair = 0; pair < listed.rootCount(node); pair++) {
        Set<Integer> expected = members(listed.ancestors(node, pair, search));
        IntList found = packed.ancestors(node, pair, search);
        assertThat(found == null ? null : members(found))
            .isEqualTo(Collections.disjoint(expected, seeds) ? expected : null);
      }
    }
  }

  private static Set<Integer> members(IntList list) {
    return IntStream.range(0, list.size()).map(list::get).boxed().collect(Collectors.toSet());
  }
}
