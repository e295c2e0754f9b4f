package influence.core.diffusion.search;

import static influence.core.TestModels.job;
import static org.assertj.core.api.Assertions.assertThat;

import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.runtime.IntList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CascadeTest {
  private static final int NODES = 100_000;

  @Test
  void aProbeGivesUpSoonAfterItsLimitAndLeavesNothingBehind() {
    ModelBuilder path =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(1)), job());
    IntStream.range(1, NODES).forEach(node -> path.add(node - 1, node));
    Cascade cascade = path.build(NODES, null, null).newCascade(job());
    IntList head = new IntList(job());
    head.add(0);

    assertThat(cascade.probe(1, head, 1000)).isBetween(1001L, 1010L);
    assertThat(cascade.probe(1, head, Long.MAX_VALUE)).isGreaterThan(NODES);
    cascade.probe(1, head, 10);
    cascade.restart(1);
    assertThat(cascade.activate(0)).isEqualTo(NODES);
  }
}
