package influence.core.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.Actions;
import influence.core.Algorithm;
import influence.core.ArcView;
import influence.core.BacktestScores;
import influence.core.Campaign;
import influence.core.Coincidence;
import influence.core.GraphBuilder;
import influence.core.InfluenceGraph;
import influence.core.LearnedGraph;
import influence.core.RunOptions;
import influence.core.SeedSet;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import influence.fixtures.graph.Generators;
import influence.fixtures.logs.Action;
import influence.fixtures.logs.Logs;
import influence.fixtures.logs.PlainBacktest;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The learner against logs of known truth, and the backtest against its plain twin. */
class LearningTest {
  private static final RunOptions RUN = RunOptions.defaults();
  private static final Network NETWORK = Generators.simple(Generators.powerLaw(600, 6000, 1));

  static GraphBuilder builder(Network network) {
    return InfluenceGraph.builder(
        network.nodeCount(),
        IntStream.range(0, network.arcCount()).map(network::source).toArray(),
        IntStream.range(0, network.arcCount()).map(network::target).toArray());
  }

  static Actions actions(List<Action> log) {
    return Actions.of(
        log.stream().mapToInt(Action::user).toArray(),
        log.stream().mapToLong(Action::item).toArray(),
        log.stream().mapToLong(Action::time).toArray());
  }

  /** Probabilities over a factor of 90, mostly set by the sender. */
  static double[] bySender(Network network, double least) {
    SplittableRandom random = new SplittableRandom(5);
    double[] senders =
        random.doubles(network.nodeCount()).map(u -> 2 * least * Math.pow(30, u)).toArray();
    return IntStream.range(0, network.arcCount())
        .mapToDouble(arc -> senders[network.source(arc)] * random.nextDouble(0.5, 1.5))
        .toArray();
  }

  /** The learned model's seeds reach 98 % of the true model's, and claim it within 10 %. */
  static void assertSeedsHold(InfluenceGraph learned, InfluenceGraph truth, int size) {
    Algorithm careful = Algorithm.skim().withSketchSize(2048);
    SeedSet ours = learned.select(careful, Campaign.ofSize(size), RUN);
    double reached = truth.spread(ours.nodes(), 1);
    assertThat(reached)
        .isGreaterThan(
            0.98 * truth.spread(truth.select(careful, Campaign.ofSize(size), RUN).nodes(), 1));
    assertThat(ours.spread()).isCloseTo(reached, withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aBacktestFollowsItsDefinitions(long seed) {
    SmallGraph graph = SmallGraph.random(8, 14, seed);
    SplittableRandom random = new SplittableRandom(seed);
    List<Action> log =
        Stream.generate(
                () ->
                    new Action(random.nextInt(8), 1000L * random.nextInt(-6, 6), random.nextInt(5)))
            .limit(45)
            .toList();
    long window = seed % 2 == 0 ? 2 : Long.MAX_VALUE;
    List<PlainBacktest.Link> links =
        graph.arcs().stream()
            .map(arc -> new PlainBacktest.Link(arc.source(), arc.target(), arc.weight()))
            .toList();
    Network network =
        Network.collect(
            8, sink -> links.forEach(link -> sink.accept(link.source(), link.target())));
    BacktestScores scores =
        builder(network)
            .probabilities(links.stream().mapToDouble(PlainBacktest.Link::probability).toArray())
            .build()
            .backtest(actions(log).withWindow(window), RUN);

    List<PlainBacktest.Exposure> exposures = PlainBacktest.exposures(links, log, window);
    List<PlainBacktest.Exposure> followers =
        exposures.stream().filter(PlainBacktest.Exposure::acted).toList();
    Exact exact = Exact.independentCascade(graph);
    double predicted = 0;
    for (var item : PlainBacktest.firstActions(log).entrySet()) {
      int initiators =
          Exact.set(item.getValue().keySet().stream().mapToInt(user -> user).toArray())
              & ~Exact.set(
                  followers.stream()
                      .filter(follower -> follower.item() == item.getKey())
                      .mapToInt(PlainBacktest.Exposure::node)
                      .toArray());
      predicted += exact.spread(initiators) - Integer.bitCount(initiators);
    }
    assertThat(scores.itemCount()).isEqualTo(PlainBacktest.firstActions(log).size());
    assertThat(scores.exposureCount()).isEqualTo(exposures.size());
    assertThat(scores.observedFollowers()).isEqualTo(followers.size());
    assertThat(scores.logLoss())
        .isCloseTo(PlainBacktest.logLoss(exposures, PlainBacktest.Link::probability), within(1e-8));
    assertThat(scores.baselineLogLoss())
        .isCloseTo(
            IntStream.range(1, 1000)
                .mapToDouble(i -> PlainBacktest.logLoss(exposures, link -> i / 1000.0))
                .min()
                .orElseThrow(),
            within(1e-5));
    assertThat(scores.predictedFollowers()).isCloseTo(predicted, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"1, REMOVE", "100000, REMOVE", "1, KEEP", "100000, KEEP"})
  void seedsHoldOnTheTrueModelWhetherDelaysAreStepsOrContinuous(
      int longestDelay, Coincidence coincidence) {
    double[] truth = bySender(NETWORK, 0.002);
    List<Action> log =
        Logs.simulated(NETWORK, truth, 2500, 10, random -> 1 + random.nextInt(longestDelay), 1);
    LearnedGraph learned = builder(NETWORK).build().learn(actions(log), coincidence, RUN);
    assertSeedsHold(learned.graph(), builder(NETWORK).probabilities(truth).build(), 10);
    BacktestScores validation = learned.validation().orElseThrow();
    assertThat(validation.itemCount()).isEqualTo(500);
    assertThat(validation.logLoss())
        .isLessThan(validation.baselineLogLoss())
        .isLessThan(learned.weightedCascadeLogLoss().orElseThrow());
    assertThat(validation.chanceFollowers())
        .isLessThan(0.8 * (double) validation.observedFollowers());
  }

  /** Crediting every earlier neighbour alike gives hubs' arcs a third too much here. */
  @ParameterizedTest
  @EnumSource
  void denseCascadesDoNotInflateTheArcsIntoHubs(Coincidence coincidence) {
    double[] truth = new double[NETWORK.arcCount()];
    Arrays.fill(truth, 0.1);
    InfluenceGraph learned =
        builder(NETWORK)
            .build()
            .learn(
                actions(Logs.simulated(NETWORK, truth, 400, 10, random -> 1, 1)), coincidence, RUN)
            .graph();
    Map<Integer, List<ArcView>> into =
        learned.arcs().collect(Collectors.groupingBy(ArcView::target));
    for (boolean hubs : new boolean[] {false, true}) {
      assertThat(
              into.values().stream()
                  .filter(arcs -> (arcs.size() > 30) == hubs)
                  .flatMap(List::stream)
                  .mapToDouble(arc -> arc.probability().orElseThrow())
                  .average()
                  .orElseThrow())
          .isCloseTo(0.1, withinPercentage(6));
    }
  }

  @Test
  void withoutInfluenceChanceExplainsTheFollowers() {
    double[] activity = new double[NETWORK.nodeCount()];
    NETWORK.forEachArc((source, target) -> activity[source] += 0.004);
    BacktestScores scores =
        builder(NETWORK).build().backtest(actions(Logs.withoutInfluence(activity, 1000, 1)), RUN);
    assertThat(scores.observedFollowers()).isGreaterThan(5000);
    // Given the margins, the count varies less than a Poisson one. This is four of those
    // deviations.
    assertThat(scores.chanceFollowers())
        .isCloseTo(
            (double) scores.observedFollowers(), within(4 * Math.sqrt(scores.chanceFollowers())));
  }

  @ParameterizedTest
  @EnumSource
  void neitherConcurrencyNorTheOrderOfRowsNorRepeatsChangeTheAnswer(Coincidence coincidence) {
    List<Action> log =
        Logs.simulated(
            NETWORK, bySender(NETWORK, 0.002), 200, 10, random -> 1 + random.nextInt(9), 1);
    List<Action> messy = new ArrayList<>(log);
    log.forEach(
        action ->
            messy.add(new Action(action.user(), action.item(), action.time() + action.user() % 3)));
    Collections.shuffle(messy, new Random(1));
    LearnedGraph clean =
        builder(NETWORK).build().learn(actions(log), coincidence, RUN.withConcurrency(1));
    LearnedGraph other =
        builder(NETWORK).build().learn(actions(messy), coincidence, RUN.withConcurrency(5));
    assertThat(other.graph().arcs().toList()).isEqualTo(clean.graph().arcs().toList());
    assertThat(other.validation()).isPresent().isEqualTo(clean.validation());
  }

  @ParameterizedTest
  @CsvSource({
    "KEEP, 0, 0, 0", "KEEP, 1, 0.02, 0.03", "KEEP, 12, 0.29, 0.31", "KEEP, 40, 0.98, 1",
    "REMOVE, 0, 0, 0", "REMOVE, 1, 0, 0.001", "REMOVE, 12, 0.29, 0.31", "REMOVE, 40, 0.98, 1"
  })
  void oneArcGetsItsShareOfSuccesses(
      Coincidence coincidence, int followed, double least, double most) {
    List<Action> log = new ArrayList<>();
    for (int item = 0; item < 40; item++) {
      log.add(new Action(0, item, 0));
      if (item < followed) {
        log.add(new Action(1, item, 7));
      }
    }
    LearnedGraph learned =
        builder(Generators.path(2)).build().learn(actions(log), coincidence, RUN);
    assertThat(learned.meanProbability()).isBetween(least, most);
    assertThat(learned.spontaneousShare()).isCloseTo(40.0 / (40 + followed), within(1e-12));
  }

  @Test
  void learningCanBeCancelledAndRefused() {
    List<Action> log = Logs.simulated(NETWORK, bySender(NETWORK, 0.002), 300, 10, random -> 1, 1);
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(
            () ->
                builder(NETWORK)
                    .build()
                    .learn(actions(log), RUN.cancelledWhen(() -> asked.incrementAndGet() > 400)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(
            () ->
                builder(Generators.path(2))
                    .build()
                    .learn(actions(List.of(new Action(1, 1, 0), new Action(0, 1, 0))), RUN))
        .hasMessageContaining("Nobody was exposed");
  }
}
