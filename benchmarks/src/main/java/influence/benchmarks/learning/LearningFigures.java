package influence.benchmarks.learning;

import influence.benchmarks.report.Table;
import influence.core.Actions;
import influence.core.Algorithm;
import influence.core.BacktestScores;
import influence.core.Campaign;
import influence.core.Coincidence;
import influence.core.GraphBuilder;
import influence.core.InfluenceGraph;
import influence.core.LearnedGraph;
import influence.core.RunOptions;
import influence.fixtures.data.RealLog;
import influence.fixtures.data.RealNetwork;
import influence.fixtures.graph.Generators;
import influence.fixtures.logs.Action;
import influence.fixtures.logs.Logs;
import influence.fixtures.logs.Market;
import influence.formats.network.Network;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The figures of docs/learning.md: time, scores on real logs, and seeds on simulated ones. */
public final class LearningFigures {
  private static final RunOptions RUN = RunOptions.defaults();
  private static final int SEEDS = 20;
  private static final int DRAWS = 5;

  @SuppressWarnings("ArrayRecordComponent")
  private record World(double[] probabilities, List<Action> log) {}

  /** Spreads of 20 seeds: as the learner claims, as they are, and those of the true model's. */
  private record Outcome(double claimed, double reached, double best) {}

  private record Simulated(String name, List<Outcome> net, Outcome kept) {}

  private record Real(
      RealLog log, double share, BacktestScores net, BacktestScores kept, BacktestScores guessed) {}

  private LearningFigures() {}

  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("Usage: benchmarks/run learning DATA");
      System.exit(2);
    }
    System.setProperty(RealNetwork.PROPERTY, arguments[0]);
    time();
    scoreRealLogs();
    judgeSeeds("wiki-Vote", RealNetwork.WIKI_VOTE.read());
    judgeSeeds("ciao", Generators.simple(RealLog.CIAO.network()));
  }

  private static void time() {
    Network network = RealLog.CIAO.network();
    InfluenceGraph graph = builder(network).build();
    List<Action> log = RealLog.CIAO.actions(network);
    for (int copies : new int[] {1, 10}) {
      Actions actions =
          actions(
              IntStream.range(0, copies)
                  .boxed()
                  .flatMap(
                      copy ->
                          log.stream()
                              .map(
                                  action ->
                                      new Action(
                                          action.user(),
                                          action.item() * copies + copy,
                                          action.time())))
                  .toList());
      for (Coincidence coincidence : Coincidence.values()) {
        double seconds =
            DoubleStream.generate(() -> seconds(() -> graph.learn(actions, coincidence, RUN)))
                .limit(DRAWS)
                .sorted()
                .toArray()[DRAWS / 2];
        System.out.printf(Locale.ROOT, "%s x ciao, %s: %.2f s%n", copies, coincidence, seconds);
      }
    }
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void scoreRealLogs() {
    System.out.println(
        new Table<>(Stream.of(RealLog.values()).map(LearningFigures::score).toList())
            .text("log", row -> row.log.name())
            .number("causedShare", row -> row.share)
            .number("logLoss", row -> row.net.logLoss())
            .number("no influence", row -> row.net.noInfluenceLogLoss().orElseThrow())
            .number("KEEP", row -> row.kept.logLoss())
            .number("baseline", row -> row.net.baselineLogLoss())
            .number("weighted cascade", row -> row.guessed.logLoss())
            .number("predicted / observed", row -> predicted(row.net))
            .number("that of KEEP", row -> predicted(row.kept))
            .number("that of weighted cascade", row -> predicted(row.guessed)));
  }

  private static Real score(RealLog log) {
    Network network = log.network();
    Map<Boolean, List<Action>> parts =
        log.actions(network).stream()
            .collect(Collectors.partitioningBy(action -> action.item() % 5 == 0));
    Actions seen = actions(parts.getOrDefault(false, List.of()));
    Actions heldOut = actions(parts.getOrDefault(true, List.of()));
    InfluenceGraph graph = builder(network).build();
    LearnedGraph net = graph.learn(seen, RUN);
    return new Real(
        log,
        net.causedShare().orElseThrow(),
        net.graph().backtest(heldOut, RUN),
        graph.learn(seen, Coincidence.KEEP, RUN).graph().backtest(heldOut, RUN),
        graph.backtest(heldOut, RUN));
  }

  private static double predicted(BacktestScores scores) {
    return scores.predictedFollowers() / (double) scores.observedFollowers();
  }

  private static void judgeSeeds(String name, Network network) {
    List<Simulated> rows =
        List.of(
            market(network, Market.Kind.SMOOTH, 0, 2000, 40),
            market(network, Market.Kind.ROUGH, 0, 2000, 40),
            market(network, Market.Kind.SHARED_TASTES, 0, 2000, 40),
            market(network, Market.Kind.SMOOTH, 0.3, 2000, 40),
            market(network, Market.Kind.ROUGH, 0.5, 2000, 40),
            market(network, Market.Kind.SMOOTH, 1, 2000, 40),
            market(network, Market.Kind.SMOOTH, 1.5, 6000, 3),
            simulate(
                "no background, 3000 items of 20",
                network,
                draw -> withoutBackground(network, draw)));
    System.out.println(
        new Table<>(rows)
            .text(name, Simulated::name)
            .text("claimed", row -> range(row.net, Outcome::claimed))
            .text("% of best", row -> range(row.net, draw -> 100 * draw.reached / draw.best))
            .text(
                "error beyond the seeds, %",
                row ->
                    range(
                        row.net,
                        draw -> 100 * (draw.claimed - draw.reached) / (draw.reached - SEEDS)))
            .text("first draw", row -> pair(row.net.get(0)))
            .text("KEEP", row -> pair(row.kept))
            .number("best", row -> row.kept.best));
  }

  private static Simulated market(
      Network network, Market.Kind kind, double strength, int items, int takers) {
    return simulate(
        "%s at %s, %s items of %s".formatted(kind, strength, items, takers),
        network,
        draw -> {
          Market market = new Market(network, kind, strength, draw);
          return new World(market.probabilities(), market.log(items, takers));
        });
  }

  private static World withoutBackground(Network network, long draw) {
    double[] truth = new Market(network, Market.Kind.SMOOTH, 1, draw).probabilities();
    return new World(truth, Logs.simulated(network, truth, 3000, 20, random -> 1, draw));
  }

  private static Simulated simulate(String name, Network network, LongFunction<World> worlds) {
    return new Simulated(
        name,
        LongStream.rangeClosed(1, DRAWS)
            .mapToObj(draw -> judge(network, worlds.apply(draw), Coincidence.REMOVE))
            .toList(),
        judge(network, worlds.apply(1), Coincidence.KEEP));
  }

  private static Outcome judge(Network network, World world, Coincidence coincidence) {
    InfluenceGraph learned =
        builder(network).build().learn(actions(world.log), coincidence, RUN).graph();
    InfluenceGraph truth = builder(network).probabilities(world.probabilities).build();
    int[] seeds = seeds(learned);
    return new Outcome(
        learned.spread(seeds, 1), truth.spread(seeds, 1), truth.spread(seeds(truth), 1));
  }

  private static int[] seeds(InfluenceGraph graph) {
    return graph.select(Algorithm.skim(), Campaign.ofSize(SEEDS), RUN).nodes();
  }

  private static String range(List<Outcome> draws, ToDoubleFunction<Outcome> figure) {
    DoubleSummaryStatistics all = draws.stream().mapToDouble(figure).summaryStatistics();
    return Double.isFinite(all.getSum())
        ? String.format(Locale.ROOT, "%.1f to %.1f", all.getMin(), all.getMax())
        : "";
  }

  private static String pair(Outcome outcome) {
    return String.format(Locale.ROOT, "%.1f, %.1f", outcome.claimed, outcome.reached);
  }

  private static GraphBuilder builder(Network network) {
    return InfluenceGraph.builder(
        network.nodeCount(),
        IntStream.range(0, network.arcCount()).map(network::source).toArray(),
        IntStream.range(0, network.arcCount()).map(network::target).toArray());
  }

  private static Actions actions(List<Action> log) {
    return Actions.of(
        log.stream().mapToInt(Action::user).toArray(),
        log.stream().mapToLong(Action::item).toArray(),
        log.stream().mapToLong(Action::time).toArray());
  }
}
