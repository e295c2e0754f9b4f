package influence.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.search.Lanes;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Adjacency;
import influence.core.runtime.Effort;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.fixtures.graph.Generators;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TreeReaderTest {
  private static Sampler tracing(Model model, Job job) {
    Sampler sampler = new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, job);
    sampler.want(SampleBuffer.Form.TREE);
    return sampler;
  }

  /** Returns the size of the largest sample. */
  private static int assertTrees(Model model, Sampler sampler, int count, Job job) {
    Samples samples = new Samples(model.nodeCount(), job);
    sampler.pass(count, 1, samples);
    samples.commit();
    IntList blocks = new IntList(job);
    TreeReader.locate(samples, blocks);
    TreeReader tree = new TreeReader(samples, blocks);
    Adjacency arcs = model.diffusion().independentArcs().arcs;
    int largest = 0;
    for (int id = 0; id < samples.count(); id++) {
      int size = tree.seek(id);
      largest = Math.max(largest, size);
      for (int place = 1; place < size; place++) {
        assertThat(tree.parent(place)).isLessThan(Math.min(place, Lanes.PARENTS));
        if (size < Effort.GIANT) {
          int node = tree.node(place);
          assertThat(LongStream.range(arcs.start(node), arcs.end(node)).mapToInt(arcs::neighbor))
              .contains(tree.node(tree.parent(place)));
        }
      }
    }
    return largest;
  }

  @Test
  void aNodeHasAnArcToItsParentWhichComesBeforeIt() {
    Model model = TestModels.powerLaw(3000, 15_000, Probability.WEIGHTED_CASCADE);
    Job job = TestModels.job();
    assertThat(assertTrees(model, tracing(model, job), 2000, job)).isGreaterThan(20);
  }

  @Test
  void soItIsInSearchesFromBothEndsHoweverLongTheyGet() {
    int core = 20_000;
    int chain = 2 * Lanes.PARENTS;
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.FROM_WEIGHTS), TestModels.job());
    Generators.uniform(core, 10 * core, 1)
        .forEachArc((source, target) -> builder.add(source, target, 0.2));
    IntStream.range(core, core + chain).forEach(node -> builder.add(node, node + 1, 1));
    Model model = builder.build(core + chain + 1, null, null);
    Job job = TestModels.job();
    Sampler sampler = tracing(model, job);
    IntStream.range(0, 10).forEach(sampler::addSeed);
    assertThat(assertTrees(model, sampler, 1000, job)).isGreaterThan(Lanes.PARENTS);
    assertThat(sampler.isMeeting()).isTrue();
  }
}
