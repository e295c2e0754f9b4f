package influence.benchmarks.product;

import influence.benchmarks.cases.Attributes;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.ModelSettings.Kind;
import influence.core.diffusion.Probability;
import influence.core.diffusion.Timing;
import influence.core.runtime.Job;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a graph and its diffusion into a model of algo-core. */
final class Models {
  private Models() {}

  static Model build(Graph graph, Diffusion diffusion, boolean withCosts, Job job) {
    var builder = new ModelBuilder(settings(diffusion), job);
    if (diffusion.rule() instanceof Rule.Traces traces) {
      addTraces(builder, graph, diffusion, traces);
    } else {
      graph.forEachArc(builder::add);
    }
    return builder.build(
        graph.nodeCount(),
        diffusion.unequalWorth() ? ofEachNode(graph, diffusion::worth) : null,
        withCosts ? ofEachNode(graph, Attributes::cost) : null);
  }

  private static void addTraces(
      ModelBuilder builder, Graph graph, Diffusion diffusion, Rule.Traces traces) {
    for (int source = 0; source < graph.nodeCount(); source++) {
      for (int next = graph.firstArc(source); next < graph.firstArc(source + 1); next++) {
        int arc = next;
        double probability = diffusion.probability(graph, graph.target(arc));
        int[] live =
            IntStream.range(0, traces.count())
                .filter(trace -> traces.isLive(trace, arc, probability))
                .toArray();
        builder.addTraced(source, graph.target(arc), live);
      }
    }
  }

  static ModelSettings settings(Diffusion diffusion) {
    OptionalDouble constant = diffusion.constant();
    return new ModelSettings(
        kind(diffusion.rule()),
        ModelSettings.Orientation.NATURAL,
        constant.isPresent()
            ? Probability.constant(constant.getAsDouble())
            : Probability.WEIGHTED_CASCADE,
        false,
        ModelSettings.Aggregation.DEFAULT,
        timing(diffusion.rule()),
        0);
  }

  private static Kind kind(Rule rule) {
    if (rule instanceof Rule.Timed) {
      return Kind.CONTINUOUS_TIME;
    }
    if (rule instanceof Rule.Traces) {
      return Kind.TRACES;
    }
    return rule instanceof Rule.Threshold ? Kind.LT : Kind.IC;
  }

  private static @Nullable Timing timing(Rule rule) {
    if (!(rule instanceof Rule.Timed timed)) {
      return null;
    }
    if (Double.isInfinite(timed.shape())) {
      return new Timing(timed.deadline(), 1, false, Timing.Distribution.CONSTANT, 1);
    }
    var family = timed.shape() == 1 ? Timing.Distribution.EXPONENTIAL : Timing.Distribution.WEIBULL;
    return new Timing(timed.deadline(), 1, false, family, timed.shape());
  }

  private static double[] ofEachNode(Graph graph, IntToDoubleFunction value) {
    return IntStream.range(0, graph.nodeCount()).mapToDouble(value).toArray();
  }
}
