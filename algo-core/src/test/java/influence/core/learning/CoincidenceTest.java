package influence.core.learning;

import static influence.core.learning.LearningTest.actions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.core.Algorithm;
import influence.core.BacktestScores;
import influence.core.Campaign;
import influence.core.Coincidence;
import influence.core.InfluenceGraph;
import influence.core.LearnedGraph;
import influence.core.RunOptions;
import influence.fixtures.data.RealNetwork;
import influence.fixtures.graph.Generators;
import influence.fixtures.logs.Action;
import influence.fixtures.logs.Market;
import influence.fixtures.logs.Market.Kind;
import influence.formats.network.Network;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Learning on logs in which people also act by themselves. */
class CoincidenceTest {
  private static final RunOptions RUN = RunOptions.defaults();
  private static final Network NETWORK = Generators.simple(Generators.powerLaw(3000, 45_000, 1));
  private static final int SEEDS = 20;
  private static final long DAY = 86_400;

  @ParameterizedTest
  @CsvSource({
    "false, SMOOTH, 25", "false, ROUGH, 25", "false, SHARED_TASTES, 28",
    "true, SMOOTH, 25", "true, ROUGH, 25", "true, SHARED_TASTES, 28"
  })
  void withoutInfluenceSeedsClaimLittleBeyondThemselves(boolean real, Kind kind, double most) {
    Network network = network(real);
    LearnedGraph learned = learn(network, new Market(network, kind, 0, 1).log(2000, 40));
    assertThat(learned.graph().spread(seeds(learned.graph()), 1)).isLessThan(most);
    assertThat(learned.causedShare().orElseThrow()).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "false, SMOOTH, 0.5, 2000, 40",
    "false, ROUGH, 0.5, 2000, 40",
    "false, SMOOTH, 1.5, 6000, 3",
    "true, SMOOTH, 0.3, 2000, 40",
    "true, ROUGH, 0.5, 2000, 40",
    "true, SMOOTH, 1, 2000, 40",
    "true, SMOOTH, 1.5, 6000, 3"
  })
  void withInfluenceSeedsReachWhatTheyClaim(
      boolean real, Kind kind, double strength, int items, double takers) {
    Network network = network(real);
    Market market = new Market(network, kind, strength, 1);
    LearnedGraph learned = learn(network, market.log(items, takers));
    assertSeedsHold(
        learned.graph(),
        LearningTest.builder(network).probabilities(market.probabilities()).build(),
        10);
    BacktestScores validation = learned.validation().orElseThrow();
    assertThat(validation.logLoss()).isLessThan(validation.noInfluenceLogLoss().orElseThrow());
    assertThat(validation.predictedFollowers())
        .isCloseTo((double) validation.observedFollowers(), withinPercentage(20));
    assertThat(validation.causedFollowers().orElseThrow() / (double) validation.observedFollowers())
        .isCloseTo(learned.causedShare().orElseThrow(), within(0.1));
  }

  @Test
  void keptCoincidencePassesForInfluenceAndHasNoScoresOfItsOwn() {
    List<Action> log = new Market(NETWORK, Kind.SMOOTH, 0, 1).log(500, 40);
    // Its base holds an activity, which must not carry over.
    LearnedGraph kept = learn(NETWORK, log).graph().learn(actions(log), Coincidence.KEEP, RUN);
    assertThat(kept.graph().spread(seeds(kept.graph()), 1)).isGreaterThan(2 * SEEDS);
    assertThat(kept.causedShare()).isEmpty();
    for (BacktestScores scores :
        List.of(kept.validation().orElseThrow(), kept.graph().backtest(actions(log), RUN))) {
      assertThat(scores.causedFollowers()).isEmpty();
      assertThat(scores.noInfluenceLogLoss()).isEmpty();
    }
  }

  @Test
  void neitherTheUnitNorTheOriginOfTimeMatters() {
    List<Action> log = new Market(NETWORK, Kind.ROUGH, 1, 1).log(200, 40);
    List<Action> days = log.stream().map(action -> at(action, action.time() / DAY)).toList();
    List<Action> nanos =
        log.stream()
            .map(action -> at(action, (1_700_000_000 + action.time()) * 1_000_000_000))
            .toList();
    assertThat(learn(NETWORK, days).graph().arcs().toList())
        .isEqualTo(learn(NETWORK, nanos).graph().arcs().toList());
  }

  @Test
  void timesThatOnlyGiveAnOrderServe() {
    Market market = new Market(NETWORK, Kind.SMOOTH, 1, 1);
    assertSeedsHold(
        learn(NETWORK, ranked(market.log(2000, 40))).graph(),
        LearningTest.builder(NETWORK).probabilities(market.probabilities()).build(),
        25);
    assertThat(
            learn(NETWORK, ranked(new Market(NETWORK, Kind.SMOOTH, 0, 1).log(1000, 40)))
                .causedShare()
                .orElseThrow())
        .isLessThan(0.1);
  }

  /** Nine in ten of the swayed act within 5 days. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0.1", "1, 0.5, 1"})
  void aWindowKeepsFitAndForecastTrue(double strength, double least, double most) {
    List<Action> log = new Market(NETWORK, Kind.SMOOTH, strength, 1).log(1000, 40);
    LearnedGraph learned =
        LearningTest.builder(NETWORK).build().learn(actions(log).withWindow(5 * DAY), RUN);
    assertThat(learned.causedShare().orElseThrow()).isBetween(least, most);
    BacktestScores validation = learned.validation().orElseThrow();
    assertThat(validation.predictedFollowers() / (double) validation.observedFollowers())
        .isBetween(1 / 1.5, 1.5);
  }

  @ParameterizedTest
  @EnumSource
  void actionsAtOneTimeGiveProbabilitiesOfZero(Coincidence coincidence) {
    List<Action> log =
        new Market(NETWORK, Kind.SMOOTH, 1, 1)
            .log(50, 40).stream().map(action -> at(action, action.item())).toList();
    LearnedGraph learned =
        LearningTest.builder(NETWORK).build().learn(actions(log), coincidence, RUN);
    assertThat(learned.graph().arcs().map(arc -> arc.probability().orElseThrow()))
        .hasSize(NETWORK.arcCount())
        .containsOnly(0.0);
    assertThat(learned.causedShare().orElse(0)).isZero();
    assertThat(learned.validation()).isEmpty();
    assertThat(learned.graph().select(Algorithm.skim(), Campaign.ofSize(3), RUN).spread())
        .isEqualTo(3);
  }

  @Test
  void aSingleItemShowsInfluenceOnlyIfItHasSome() {
    assertThat(
            IntStream.range(0, 9)
                .mapToDouble(draw -> shareInOneItem(0, draw))
                .filter(share -> share > 0.1)
                .count())
        .isLessThanOrEqualTo(2);
    assertThat(IntStream.range(0, 9).mapToDouble(draw -> shareInOneItem(3, draw)))
        .allMatch(share -> share > 0.25);
    assertThat(
            learn(Generators.path(2), List.of(new Action(0, 1, 0), new Action(1, 1, 1)))
                .meanProbability())
        .isLessThan(0.01);
  }

  private static double shareInOneItem(double strength, long draw) {
    return learn(NETWORK, new Market(NETWORK, Kind.SMOOTH, strength, draw).log(1, 200))
        .causedShare()
        .orElseThrow();
  }

  /**
   * The seeds reach 96 % of what the true model's do, and claim what they add within a tolerance.
   */
  private static void assertSeedsHold(
      InfluenceGraph learned, InfluenceGraph truth, double percent) {
    int[] seeds = seeds(learned);
    double reached = truth.spread(seeds, 1);
    assertThat(reached).isGreaterThan(0.96 * truth.spread(seeds(truth), 1));
    assertThat(learned.spread(seeds, 1) - SEEDS)
        .isCloseTo(reached - SEEDS, withinPercentage(percent));
  }

  private static Network network(boolean real) {
    assumeTrue(!real || RealNetwork.available(), "no folder of real networks was given");
    return real ? RealNetwork.WIKI_VOTE.read() : NETWORK;
  }

  private static LearnedGraph learn(Network network, List<Action> log) {
    return LearningTest.builder(network).build().learn(actions(log), RUN);
  }

  private static int[] seeds(InfluenceGraph graph) {
    return graph.select(Algorithm.skim(), Campaign.ofSize(SEEDS), RUN).nodes();
  }

  private static Action at(Action action, long time) {
    return new Action(action.user(), action.item(), time);
  }

  /** Each time becomes its place among those of its item. */
  private static List<Action> ranked(List<Action> log) {
    Map<Long, TreeSet<Long>> times =
        log.stream()
            .collect(
                Collectors.groupingBy(
                    Action::item,
                    Collectors.mapping(Action::time, Collectors.toCollection(TreeSet::new))));
    return log.stream()
        .map(action -> at(action, times.get(action.item()).headSet(action.time()).size()))
        .toList();
  }
}
