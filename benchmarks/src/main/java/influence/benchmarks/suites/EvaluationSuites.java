package influence.benchmarks.suites;

import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Cases;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.judge.BlockingJudge;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import influence.benchmarks.trial.Trial;
import influence.fixtures.data.RealNetwork;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Attribution beside plain simulation, and blocking beside its authors' program. */
final class EvaluationSuites {
  private static final int BLOCKERS = 20;
  private static final int SOURCES = 10;
  private static final Set<String> WIKI_VOTE_SOURCES =
      Set.of("789", "3449", "5189", "24", "2658", "1098", "6", "996", "988", "1305");

  private EvaluationSuites() {}

  static List<Trial> attribution(Lineup lineup) {
    return lineup.trials(
        Cases.named("epinions-wc-50", "epinions-p0.1-50"),
        problem ->
            List.of(
                lineup.cypher().judge("simulate", "spread"),
                lineup.cypher().judge("attribution", "share")));
  }

  /** The authors' 10,000 outcomes for each pick would take about half an hour on Epinions. */
  static List<Trial> blocking(Lineup lineup) {
    Case wikiVote =
        Case.of(Dataset.real(RealNetwork.WIKI_VOTE), WEIGHTED_CASCADE, BLOCKERS).as("blocked");
    Case epinions = Case.of(Dataset.EPINIONS, WEIGHTED_CASCADE, BLOCKERS).as("blocked");
    return Stream.of(
            trials(lineup, wikiVote, EvaluationSuites::wikiVoteSources, 1_000_000, 1000, 10_000),
            trials(
                lineup,
                epinions,
                () -> bestConnected(lineup.workspace().graph(Dataset.EPINIONS)),
                50_000,
                1000))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Trial> trials(
      Lineup lineup,
      Case problem,
      Supplier<List<Integer>> sources,
      int judgedRuns,
      int... peerOutcomes) {
    List<Contender> contenders = new ArrayList<>(List.of(lineup.cypher().block(sources)));
    IntStream.of(peerOutcomes)
        .forEach(
            outcomes -> contenders.add(lineup.peers().blocking().greedyReplace(sources, outcomes)));
    var judge = new BlockingJudge(lineup.workspace(), judgedRuns);
    return lineup.trials(
        List.of(problem),
        any -> contenders.stream().map(contender -> judged(contender, sources, judge)).toList());
  }

  /** The chosen nodes are no seeds, so they give way to the spread that they leave. */
  private static Contender judged(
      Contender contender, Supplier<List<Integer>> sources, BlockingJudge judge) {
    return new Contender(
        contender.name(),
        contender.kind(),
        (problem, threads) -> {
          Contender.Call call = contender.setup().prepare(problem, threads);
          List<Integer> from = sources.get();
          return randomSeed -> {
            Run run = call.run(randomSeed);
            return run.withSeeds(List.of())
                .with(Run.LEFT, judge.spreadLeft(problem, from, run.seeds()));
          };
        });
  }

  private static List<Integer> wikiVoteSources() {
    Network network = RealNetwork.WIKI_VOTE.read();
    return IntStream.range(0, network.nodeCount())
        .filter(node -> WIKI_VOTE_SOURCES.contains(network.name(node)))
        .boxed()
        .toList();
  }

  private static List<Integer> bestConnected(Graph graph) {
    return IntStream.range(0, graph.nodeCount())
        .boxed()
        .sorted(Comparator.comparingInt(node -> -graph.outDegree(node)))
        .limit(SOURCES)
        .toList();
  }
}
