package influence.core.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.graph.Time;
import influence.core.runtime.Job;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import influence.fixtures.logs.Action;
import influence.fixtures.logs.PlainBacktest;
import influence.fixtures.logs.PlainBacktest.Exposure;
import influence.fixtures.logs.PlainBacktest.Link;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A backtest with a background, against its plain twin and against enumeration. */
class BackgroundScoresTest {
  private static final int NODES = 8;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void followTheirDefinitions(long seed) {
    SmallGraph graph = SmallGraph.random(NODES, 12, seed);
    SplittableRandom random = new SplittableRandom(seed);
    double[] activity = random.doubles(NODES, 0.1, 3).toArray();
    List<Action> log =
        Stream.generate(
                () -> new Action(random.nextInt(NODES), random.nextInt(40), random.nextInt(9)))
            .limit(150)
            .toList();
    long window = seed % 2 == 0 ? 2 : Long.MAX_VALUE;
    List<Link> links =
        graph.arcs().stream()
            .map(arc -> new Link(arc.source(), arc.target(), arc.weight()))
            .toList();
    List<Exposure> exposures = PlainBacktest.exposures(links, log, window);

    double loss = 0;
    double noInfluenceLoss = 0;
    double caused = 0;
    double predicted = 0;
    Exact exact = Exact.independentCascade(graph);
    for (var item : PlainBacktest.firstActions(log).entrySet()) {
      double[] starts = new double[NODES];
      item.getValue().keySet().forEach(actor -> starts[actor] = 1);
      predicted -= item.getValue().size();
      for (Exposure exposure : exposures) {
        if (exposure.item() == item.getKey()) {
          double own = PlainBacktest.background(exposure, exposures, log, activity, window);
          double influence =
              exposure.causes().stream()
                  .mapToDouble(link -> -Math.log1p(-link.probability()))
                  .sum();
          loss += loss(own + influence, exposure.acted());
          noInfluenceLoss += loss(own, exposure.acted());
          caused += exposure.acted() ? 1 - own / (own + influence) : 0;
          predicted += exposure.acted() ? 1 : 0;
          starts[exposure.node()] = -Math.expm1(-own);
        }
      }
      predicted += spread(exact, starts);
    }

    Backtest.Result scores = backtest(graph, activity, log, window);
    assertThat(scores.logLoss()).isCloseTo(loss / exposures.size(), within(1e-8));
    assertThat(scores.noInfluenceLogLoss())
        .isCloseTo(noInfluenceLoss / exposures.size(), within(1e-8));
    assertThat(scores.causedFollowers()).isCloseTo(caused, withinPercentage(1));
    assertThat(scores.predictedFollowers()).isCloseTo(predicted, withinPercentage(1));
  }

  private static Backtest.Result backtest(
      SmallGraph graph, double[] activity, List<Action> log, long window) {
    try (Job job = TestModels.job(2)) {
      ActionLog.Builder actions = new ActionLog.Builder(job);
      log.forEach(action -> actions.add(action.user(), action.item(), Time.of(action.time())));
      return Backtest.run(
          TestModels.cascade(graph),
          new Activity(activity),
          actions.build(NODES, (double) window),
          1,
          job);
    }
  }

  private static double loss(double hazard, boolean acted) {
    double forecast = Math.max(1e-6, Math.min(1 - 1e-6, -Math.expm1(-hazard)));
    return -Math.log(acted ? forecast : 1 - forecast);
  }

  /** The expected reach when each node starts with its chance. */
  private static double spread(Exact exact, double[] starts) {
    double spread = 0;
    for (int set = 0; set < 1 << NODES; set++) {
      double chance = 1;
      for (int node = 0; node < NODES; node++) {
        chance *= (set >> node & 1) == 1 ? starts[node] : 1 - starts[node];
      }
      spread += chance == 0 ? 0 : chance * exact.spread(set);
    }
    return spread;
  }
}
