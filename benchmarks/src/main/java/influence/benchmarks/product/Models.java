package influence.benchmarks.product;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.threshold.LinearThreshold;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.diffusion.timed.Timing;
import influence.core.diffusion.traces.Traces;
import influence.core.runtime.Job;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a graph and its diffusion into a model of algo-core. */
final class Models {
  private Models() {}

  static Model build(
      Graph graph, Diffusion diffusion, @Nullable IntToDoubleFunction costs, Job job) {
    DiffusionSettings settings = settings(diffusion);
    var builder = new ModelBuilder(settings, job);
    if (diffusion.rule() instanceof Rule.Traces traces) {
      addTraces((Traces.Settings) settings, builder, graph, diffusion, traces);
    } else if (diffusion.uneven()) {
      graph.forEachArc(
          (source, target) ->
              builder.add(source, target, diffusion.probability(graph, source, target)));
    } else {
      graph.forEachArc(builder::add);
    }
    return builder.build(
        graph.nodeCount(),
        diffusion.unequalWorth() ? ofEachNode(graph, diffusion::worth) : null,
        costs == null ? null : ofEachNode(graph, costs));
  }

  private static void addTraces(
      Traces.Settings settings,
      ModelBuilder builder,
      Graph graph,
      Diffusion diffusion,
      Rule.Traces traces) {
    for (int source = 0; source < graph.nodeCount(); source++) {
      for (int next = graph.firstArc(source); next < graph.firstArc(source + 1); next++) {
        int arc = next;
        double probability = diffusion.probability(graph, source, graph.target(arc));
        int[] live =
            IntStream.range(0, traces.count())
                .filter(trace -> traces.isLive(trace, arc, probability))
                .toArray();
        settings.add(builder, source, graph.target(arc), live);
      }
    }
  }

  static DiffusionSettings settings(Diffusion diffusion) {
    OptionalDouble constant = diffusion.constant();
    Weighting weighting =
        Weighting.of(
            diffusion.uneven()
                ? Probability.FROM_WEIGHTS
                : constant.isPresent()
                    ? Probability.constant(constant.getAsDouble())
                    : Probability.WEIGHTED_CASCADE);
    if (diffusion.rule() instanceof Rule.Timed timed) {
      return new ContinuousTime.Settings(weighting, timing(timed));
    }
    if (diffusion.rule() instanceof Rule.Traces) {
      return new Traces.Settings();
    }
    return diffusion.rule() instanceof Rule.Threshold
        ? new LinearThreshold.Settings(weighting)
        : new IndependentCascade.Settings(weighting);
  }

  private static Timing timing(Rule.Timed timed) {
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
