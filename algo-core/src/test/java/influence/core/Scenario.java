package influence.core;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.threshold.LinearThreshold;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.diffusion.timed.Timing;
import influence.core.diffusion.timed.Timing.Distribution;
import influence.core.diffusion.traces.Traces;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small model of each kind, with and without node worths, beside its exact reference. */
record Scenario(String name, Kind kind, Model model, Exact exact) {
  private static final int NODES = 8;
  private static final double[] WORTH = {0, 3, 0.5, 1, 8, 0.25, 2, 0};
  private static final double[] COST = {1, 2, 0.5, 3, 4, 1, 1.5, 0.5};

  static List<Scenario> all() {
    SmallGraph graph = SmallGraph.random(NODES, 13, 11);
    SmallGraph shares = graph.reweighted(arc -> arc.weight() / graph.into(arc.target()).size());
    SmallGraph even = graph.reweighted(arc -> 1.0 / graph.into(arc.target()).size());
    SmallGraph hops =
        new SmallGraph(
            NODES,
            graph.arcs().stream()
                .map(a -> new SmallGraph.Arc(a.source(), a.target(), 0.6, 1))
                .toList());
    SmallGraph path =
        new SmallGraph(
            NODES,
            IntStream.range(1, NODES)
                .mapToObj(v -> new SmallGraph.Arc(v - 1, v, 0.9, 0.5))
                .toList());
    Exact erlang = Exact.timedPath(NODES, 0.9, arcs -> erlang(arcs, 1.2 / 0.5));
    List<Scenario> all = new ArrayList<>();
    add(
        all,
        "IC",
        graph,
        IndependentCascade.Settings.of(Probability.FROM_WEIGHTS),
        Exact.independentCascade(graph));
    add(all, "LT", shares, threshold(Probability.FROM_WEIGHTS), Exact.linearThreshold(shares));
    add(
        all,
        "LT, even",
        even,
        threshold(Probability.WEIGHTED_CASCADE),
        Exact.linearThreshold(even));
    add(
        all,
        "own delays",
        graph,
        timed(Probability.FROM_WEIGHTS, new Timing(3, 1, true, Distribution.CONSTANT, 1)),
        Exact.constantDelays(graph, 3));
    add(
        all,
        "two hops",
        hops,
        timed(Probability.constant(0.6), new Timing(2, 1, false, Distribution.CONSTANT, 1)),
        Exact.constantDelays(hops, 2));
    add(
        all,
        "exponential",
        path,
        timed(Probability.constant(0.9), new Timing(1.2, 0.5, false, Distribution.EXPONENTIAL, 1)),
        erlang);
    add(
        all,
        "own exponential",
        path,
        timed(Probability.FROM_WEIGHTS, new Timing(1.2, 7, true, Distribution.EXPONENTIAL, 1)),
        erlang);
    addTraces(all, graph);
    addContacts(all, graph);
    return all;
  }

  /** Three times among 15 contacts give many ties, and two pairs meet twice. */
  private static void addContacts(List<Scenario> all, SmallGraph graph) {
    Stream<SmallGraph.Arc> repeats =
        graph.arcs().stream()
            .limit(2)
            .map(arc -> new SmallGraph.Arc(arc.source(), arc.target(), 0.5, arc.delay() % 3 + 1));
    SmallGraph contacts =
        new SmallGraph(NODES, Stream.concat(graph.arcs().stream(), repeats).toList());
    add(
        all,
        "contacts",
        Kind.CONTACTS,
        () -> TestModels.contacts(contacts, Probability.FROM_WEIGHTS),
        Exact.contacts(contacts));
  }

  /** The chance that so many exponential delays of mean 1 sum to at most {@code time}. */
  private static double erlang(int delays, double time) {
    double term = Math.exp(-time);
    double fewer = 0;
    for (int i = 0; i < delays; i++) {
      fewer += term;
      term *= time / (i + 1);
    }
    return 1 - fewer;
  }

  enum Kind {
    IC,
    LT,
    CONTINUOUS_TIME,
    TRACES,
    CONTACTS
  }

  static DiffusionSettings timed(Probability probability, Timing timing) {
    return new ContinuousTime.Settings(Weighting.of(probability), timing);
  }

  static DiffusionSettings threshold(Probability probability) {
    return new LinearThreshold.Settings(Weighting.of(probability));
  }

  private static void add(
      List<Scenario> all, String name, SmallGraph graph, DiffusionSettings settings, Exact exact) {
    Kind kind =
        settings instanceof ContinuousTime.Settings
            ? Kind.CONTINUOUS_TIME
            : settings instanceof LinearThreshold.Settings ? Kind.LT : Kind.IC;
    add(all, name, kind, () -> TestModels.builder(graph, settings), exact);
  }

  private static void add(
      List<Scenario> all, String name, Kind kind, Supplier<ModelBuilder> builders, Exact exact) {
    all.add(new Scenario(name, kind, builders.get().build(NODES, null, COST), exact));
    all.add(
        new Scenario(
            name + " with worths",
            kind,
            builders.get().build(NODES, WORTH, COST),
            exact.withWorth(WORTH)));
  }

  private static void addTraces(List<Scenario> all, SmallGraph graph) {
    SplittableRandom random = new SplittableRandom(3);
    List<List<SmallGraph.Arc>> traces =
        Stream.generate(
                () ->
                    graph.arcs().stream()
                        .filter(arc -> random.nextDouble() < arc.weight())
                        .toList())
            .limit(7)
            .toList();
    Supplier<ModelBuilder> builders =
        () -> {
          Traces.Settings settings = new Traces.Settings();
          ModelBuilder builder = new ModelBuilder(settings, TestModels.job());
          for (SmallGraph.Arc arc : graph.arcs()) {
            settings.add(
                builder,
                arc.source(),
                arc.target(),
                IntStream.range(0, 7).filter(i -> traces.get(i).contains(arc)).toArray());
          }
          return builder;
        };
    add(all, "traces", Kind.TRACES, builders, Exact.instances(NODES, traces));
  }

  double cost(int set) {
    return IntStream.range(0, NODES)
        .filter(v -> (set >> v & 1) == 1)
        .mapToDouble(model::cost)
        .sum();
  }

  @Override
  public String toString() {
    return name;
  }
}
