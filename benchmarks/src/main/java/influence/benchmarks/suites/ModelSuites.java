package influence.benchmarks.suites;

import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import influence.benchmarks.cases.Attributes;
import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Cases;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.cases.Rule;
import influence.benchmarks.product.Library;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import influence.core.objective.Limits;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the other models and the keys of a campaign cost, on Epinions with about 50 seeds. */
final class ModelSuites {
  private static final int SEEDS = 50;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final int[] NOBODY = {};

  /** Its best known spread is the one on which SKIM, IMM and both D-SSA programs level off. */
  private static final Case THRESHOLD =
      epinions(WEIGHTED_CASCADE.under("lt", new Rule.Threshold())).withBestKnown(16_290);

  private ModelSuites() {}

  static List<Trial> threshold(Lineup lineup) {
    List<Contender> contenders =
        List.of(
            lineup.library().select("skim", Skim.DEFAULT),
            lineup.library().select("dssa", Dssa.DEFAULT),
            lineup.library().select("imm", Imm.DEFAULT),
            lineup.peers().skis().dssa(0.1),
            lineup.peers().skis().dssa(0.07),
            lineup.peers().skis().dssa(0.05));
    return lineup.trials(List.of(THRESHOLD), problem -> contenders);
  }

  /** The deadlines give spreads near that of the independent cascade. */
  static List<Trial> models(Lineup lineup) {
    Stream<Diffusion> others =
        Stream.of(
            WEIGHTED_CASCADE.under("exponential-8", new Rule.Timed(8, 1)),
            WEIGHTED_CASCADE.under("weibull-8", new Rule.Timed(8, 2)),
            WEIGHTED_CASCADE.withinHops(8),
            Diffusion.constant(1).under("exponential-0.2", new Rule.Timed(0.2, 1)),
            Diffusion.constant(1).withinHops(1),
            WEIGHTED_CASCADE.under("traces-64", new Rule.Traces(64)),
            WEIGHTED_CASCADE.withUnequalWorth());
    return lineup.trials(
        Stream.concat(
                Stream.of(Cases.EPINIONS_50, Cases.named("epinions-p0.1-50").get(0), THRESHOLD),
                others.map(ModelSuites::epinions))
            .toList(),
        problem -> List.of(lineup.library().select("skim", Skim.DEFAULT)));
  }

  static List<Trial> campaigns(Lineup lineup) {
    Library library = lineup.library();
    List<Contender> contenders =
        List.of(
            limited(library, "no limits", graph -> Limits.of(SEEDS)),
            limited(library, "candidates", graph -> among(everyOtherNode(graph))),
            limited(library, "excluded", graph -> among(allBut(graph, hubs(graph, 20)))),
            limited(
                library,
                "existingSeeds",
                graph -> new Limits(SEEDS, null, hubs(graph, 10), UNLIMITED, UNLIMITED)),
            limited(
                library,
                "targetSpread",
                graph -> new Limits(Limits.ALL, null, NOBODY, 12_000, UNLIMITED)),
            limited(
                library,
                "budget",
                graph -> new Limits(Limits.ALL, null, NOBODY, UNLIMITED, SEEDS)));
    return lineup.trials(List.of(epinions(WEIGHTED_CASCADE)), problem -> contenders);
  }

  private static Contender limited(Library library, String name, Function<Graph, Limits> limits) {
    return library.select("skim, " + name, Skim.DEFAULT, limits, graph -> Attributes::cost);
  }

  private static Limits among(BitSet candidates) {
    return new Limits(SEEDS, candidates, NOBODY, UNLIMITED, UNLIMITED);
  }

  private static BitSet everyOtherNode(Graph graph) {
    return allBut(graph, IntStream.range(0, graph.nodeCount() / 2).map(i -> 2 * i).toArray());
  }

  private static BitSet allBut(Graph graph, int[] excluded) {
    BitSet nodes = new BitSet();
    nodes.set(0, graph.nodeCount());
    IntStream.of(excluded).forEach(nodes::clear);
    return nodes;
  }

  static int[] hubs(Graph graph, int count) {
    return Queries.HUBS.sets(graph, count).get(0).stream().mapToInt(Integer::intValue).toArray();
  }

  private static Case epinions(Diffusion diffusion) {
    return Case.of(Dataset.EPINIONS, diffusion, SEEDS);
  }
}
