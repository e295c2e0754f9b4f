package influence.core.selection.skim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.selection.FixedOrder;
import influence.core.selection.Selection;
import influence.fixtures.data.RealNetwork;
import influence.fixtures.graph.Generators;
import influence.formats.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks that mislead a sampler on some random seeds. */
class SteadinessTest {
  private static ModelBuilder builder(double p) {
    return new ModelBuilder(
        IndependentCascade.Settings.of(Probability.constant(p)), TestModels.job());
  }

  private static Model undirected(Network network, double p) {
    ModelBuilder builder = builder(p);
    network.forEachArc(builder::add);
    network.forEachArc((source, target) -> builder.add(target, source));
    return builder.build(network.nodeCount(), null, null);
  }

  private static FixedOrder choose(Objective objective, long randomSeed, Job job) {
    return FixedOrder.of(
        Skim.order(objective, objective.candidates(), 0, randomSeed, job),
        objective.limits().seedSetSize());
  }

  @Test
  void theLargestOfManySimilarAudiencesAlwaysWins() {
    int channels = 500;
    ModelBuilder builder = builder(0.1);
    int[] audience = new int[channels];
    Rng rng = new Rng(0);
    for (int channel = 0; channel < channels; channel++) {
      for (int listener = 0; listener < 20_000; listener++) {
        if (rng.nextInt(100) == 0) {
          builder.add(channel, channels + listener);
          audience[channel]++;
        }
      }
    }
    Objective objective = new Objective(builder.build(channels + 20_000, null, null), Limits.of(1));
    for (int randomSeed = 0; randomSeed < 80; randomSeed++) {
      assertThat(audience[choose(objective, randomSeed, TestModels.job()).nodes()[0]])
          .isEqualTo(Arrays.stream(audience).max().orElseThrow());
    }
  }

  @Test
  void aCascadeThatSeedsOftenMissStaysWithinTheCapOnEntries() {
    Objective objective =
        new Objective(undirected(Generators.uniform(20_000, 60_000, 1), 0.25), Limits.of(2));
    for (int randomSeed = 0; randomSeed < 8; randomSeed++) {
      Job job = TestModels.job();
      assertThat(choose(objective, randomSeed, job).nodes()).hasSize(2);
      // An entry is a node, its parent and its place in the index.
      assertThat(job.peakBytes()).isLessThan(10 * SketchSize.maxEntries(20_000));
    }
  }

  @Test
  void aCommunityThatTheFirstSeedsSometimesMissIsSeeded() {
    assumeTrue(RealNetwork.available(), "influence.data is not set");
    Objective objective =
        new Objective(undirected(RealNetwork.FACEBOOK.read(), 0.05), Limits.of(5));
    for (int randomSeed = 0; randomSeed < 10; randomSeed++) {
      int[] seeds = choose(objective, randomSeed, TestModels.job()).nodes();
      assertThat(TestModels.forwardSpread(objective.model(), seeds, 1000))
          .isGreaterThan(0.985 * 2200);
    }
  }

  @Test
  void leavingOutOneNodeChangesNeitherTheRouteNorTheSeeds() {
    Model model = TestModels.powerLaw(3000, 15_000, Probability.WEIGHTED_CASCADE);
    BitSet others = new BitSet();
    others.set(0, 3000);
    others.clear(
        IntStream.range(0, 3000)
            .filter(node -> model.diffusion().independentArcs().firstHop(node) == 0)
            .findFirst()
            .orElseThrow());
    Limits limits =
        new Limits(20, others, new int[0], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    Selection all = Skim.DEFAULT.select(new Objective(model, Limits.of(20)), 0, TestModels.job());
    Selection rest = Skim.DEFAULT.select(new Objective(model, limits), 0, TestModels.job());
    assertThat(TestModels.drain(rest)).isEqualTo(TestModels.drain(all));
    assertThat(rest.samples()).isEqualTo(all.samples());
  }
}
