package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.sampling.Samples;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DualBoundTest {
  private static final int NODES = 14;
  private static final double UNIT = 0.5;

  /** Sets of nodes as bit masks, in which low nodes are common and high ones rare. */
  private static int[] randomSamples(SplittableRandom random) {
    double density = 0.2 + 0.7 * random.nextDouble();
    return IntStream.range(0, 400)
        .map(
            i ->
                IntStream.range(0, NODES)
                    .filter(node -> random.nextDouble() < density / (1 + node * node / 8.0))
                    .map(node -> 1 << node)
                    .sum())
        .filter(mask -> mask != 0)
        .toArray();
  }

  private static int[] nodes(int mask) {
    return IntStream.range(0, NODES).filter(node -> (mask >> node & 1) != 0).toArray();
  }

  /** Without arcs, each node's own term is 1. */
  private static double coverage(int[] samples, int set) {
    return Integer.bitCount(set)
        + UNIT * (double) Arrays.stream(samples).filter(mask -> (mask & set) != 0).count();
  }

  private static double bound(Objective objective, int[] masks, int rival, int concurrency) {
    Job job = TestModels.job(concurrency);
    Samples samples = new Samples(NODES, job);
    SampleBuffer buffer = new SampleBuffer(job);
    for (int i = 0; i < masks.length; i++) {
      buffer.add(nodes(masks[i]), Integer.bitCount(masks[i]));
      if (buffer.count() == 50 || i + 1 == masks.length) {
        samples.accept(0, i, buffer);
        buffer.clear();
      }
    }
    samples.commit();
    return new DualBound(objective, samples, nodes(rival), UNIT, job).minimize(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noSetCoversMoreWhateverTheRival(boolean budgeted) {
    SplittableRandom random = new SplittableRandom(budgeted ? 1 : 2);
    for (int trial = 0; trial < 60; trial++) {
      int size = 2 + random.nextInt(5);
      double[] costs = random.doubles(NODES, 0.5, 2).map(cost -> budgeted ? cost : 1).toArray();
      int allowed = random.ints(2, 0, 1 << NODES).reduce(0x3F << trial % 8, (a, b) -> a | b);
      Objective objective =
          new Objective(
              TestModels.builder(
                      new SmallGraph(NODES, List.of()),
                      IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
                  .build(NODES, null, costs),
              new Limits(
                  budgeted ? Limits.ALL : size,
                  BitSet.valueOf(new long[] {allowed}),
                  new int[0],
                  Double.POSITIVE_INFINITY,
                  budgeted ? size : Double.POSITIVE_INFINITY));
      int[] samples = randomSamples(random);
      int[] sets =
          IntStream.range(1, 1 << NODES)
              .filter(set -> (set & ~allowed) == 0)
              .filter(
                  set -> Arrays.stream(nodes(set)).mapToDouble(node -> costs[node]).sum() <= size)
              .toArray();
      int best =
          Arrays.stream(sets)
              .boxed()
              .max(Comparator.comparingDouble(set -> coverage(samples, set)))
              .orElseThrow();
      double optimum = coverage(samples, best);

      double fromBest = bound(objective, samples, best, 2);

      assertThat(fromBest)
          .isGreaterThanOrEqualTo(optimum - 1e-9)
          .isEqualTo(bound(objective, samples, best, 1));
      assertThat(bound(objective, samples, sets[random.nextInt(sets.length)], 2))
          .isGreaterThanOrEqualTo(optimum - 1e-9);
      if (!budgeted) {
        assertThat(fromBest).isLessThan(1.1 * optimum);
      }
    }
  }

  @Test
  void aWeakNodeCountsWhereAllStrongOnesAreTwins() {
    int twins = 0b111100;
    int weak = 0b1000000;
    int[] samples = IntStream.range(0, 160).map(i -> i < 100 ? twins : weak).toArray();
    Objective objective =
        new Objective(TestModels.cascade(new SmallGraph(NODES, List.of())), Limits.of(2));

    assertThat(bound(objective, samples, 0b11, 2))
        .isGreaterThanOrEqualTo(coverage(samples, 0b100 | weak));
  }
}
