package influence.core;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.contacts.Contacts;
import influence.core.diffusion.threshold.LinearThreshold;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.diffusion.timed.Timing;
import influence.core.diffusion.traces.Traces;
import influence.core.graph.Time;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How influence spreads. Arrays that a model is given are read when the graph is built. */
public abstract class DiffusionModel {
  DiffusionModel() {}

  /** Each arc is one independent chance. */
  public static DiffusionModel independentCascade() {
    return new Plain(IndependentCascade.Settings::new);
  }

  /** A node is reached when the weights from its reached neighbours pass its random threshold. */
  public static DiffusionModel linearThreshold() {
    return new Plain(LinearThreshold.Settings::new);
  }

  /**
   * A node is reached when the delays along a path of live arcs add up to no more than the
   * deadline. By default every arc is live, and delays are exponential with mean 1.
   */
  public static Timed continuousTime(double deadline) {
    return new Timed(
        new Timing(
            Checks.notNegative("deadline", deadline), 1, false, Timing.Distribution.EXPONENTIAL, 1),
        new double[0]);
  }

  /**
   * Observed cascades, each equally likely. It takes no probabilities.
   *
   * @param cascadesOfArc for each arc, the ids of the cascades in which it was live
   */
  public static DiffusionModel traces(int[][] cascadesOfArc) {
    return new Observed(Objects.requireNonNull(cascadesOfArc));
  }

  /**
   * Each arc is a contact at its time, with a chance of its own. It passes influence on only if its
   * source was reached strictly earlier. Parallel arcs are never merged.
   */
  public static DiffusionModel contacts(long[] timeOfArc) {
    return new InTimeOrder(Objects.requireNonNull(timeOfArc), Long.MIN_VALUE, Long.MAX_VALUE, null);
  }

  /**
   * The same, with only the contacts in a range, both ends included. A cascade's times count from
   * its start.
   */
  public static DiffusionModel contacts(long[] timeOfArc, long startTime, long endTime) {
    Checks.require(startTime <= endTime, "startTime", startTime, "at most endTime");
    return new InTimeOrder(
        Objects.requireNonNull(timeOfArc), startTime, endTime, Time.of(startTime));
  }

  /** The rule for arcs that are given no probability; null if the model takes none. */
  @Nullable Probability defaultProbability() {
    return Probability.WEIGHTED_CASCADE;
  }

  /** Returns a builder that holds the arcs. */
  abstract ModelBuilder read(GraphBuilder.Arcs arcs, Job job);

  private static final class Plain extends DiffusionModel {
    private final Function<Weighting, DiffusionSettings> settings;

    Plain(Function<Weighting, DiffusionSettings> settings) {
      this.settings = settings;
    }

    @Override
    ModelBuilder read(GraphBuilder.Arcs arcs, Job job) {
      return arcs.read(settings.apply(arcs.weighting()), (arc, row, column) -> true, job);
    }
  }

  /** The delays of continuous time. */
  public static final class Timed extends DiffusionModel {
    private final Timing timing;
    private final double[] scales;

    private Timed(Timing timing, double[] scales) {
      this.timing = timing;
      this.scales = scales;
    }

    /** The scale of every delay. */
    public Timed withDelay(double scale) {
      return new Timed(
          new Timing(
              timing.deadline(),
              Checks.notNegative("delay", scale),
              false,
              timing.distribution(),
              timing.shape()),
          new double[0]);
    }

    /** The scale of each arc's delay. Of parallel arcs the shortest counts. */
    public Timed withDelays(double[] scaleOfArc) {
      return new Timed(
          new Timing(timing.deadline(), 1, true, timing.distribution(), timing.shape()),
          Objects.requireNonNull(scaleOfArc));
    }

    /** Each delay is exactly its scale. With delays of 1, the deadline is a hop limit. */
    public Timed constant() {
      return with(Timing.Distribution.CONSTANT, 1);
    }

    /** Weibull delays of a shape from 0.01 to 100. */
    public Timed weibull(double shape) {
      Checks.require(shape >= 0.01 && shape <= 100, "shape", shape, "from 0.01 to 100");
      return with(Timing.Distribution.WEIBULL, shape);
    }

    private Timed with(Timing.Distribution distribution, double shape) {
      return new Timed(
          new Timing(timing.deadline(), timing.delay(), timing.perArc(), distribution, shape),
          scales);
    }

    @Override
    Probability defaultProbability() {
      return Probability.constant(1);
    }

    @Override
    ModelBuilder read(GraphBuilder.Arcs arcs, Job job) {
      DiffusionSettings settings = new ContinuousTime.Settings(arcs.weighting(), timing);
      if (!timing.perArc()) {
        return arcs.read(settings, (arc, row, column) -> true, job);
      }
      Checks.requireLength("the delays", scales.length, arcs.count(), "arc");
      return arcs.read(
          settings,
          (arc, row, column) -> {
            row[column] = Checks.notNegative("A delay", scales[arc]);
            return true;
          },
          job);
    }
  }

  private static final class Observed extends DiffusionModel {
    private final int[][] cascadesOfArc;

    Observed(int[][] cascadesOfArc) {
      this.cascadesOfArc = cascadesOfArc;
    }

    @Override
    @Nullable Probability defaultProbability() {
      return null;
    }

    @Override
    ModelBuilder read(GraphBuilder.Arcs arcs, Job job) {
      Checks.requireLength("the traces", cascadesOfArc.length, arcs.count(), "arc");
      Traces.Settings settings = new Traces.Settings();
      ModelBuilder builder = new ModelBuilder(settings, arcs.orientation(), job);
      Map<Integer, Integer> numbers = new HashMap<>();
      for (int arc = 0; arc < arcs.count(); arc++) {
        int[] traces =
            Arrays.stream(cascadesOfArc[arc])
                .map(id -> numbers.computeIfAbsent(id, unseen -> numbers.size()))
                .toArray();
        settings.add(builder, arcs.sources()[arc], arcs.targets()[arc], traces);
      }
      return builder;
    }
  }

  private static final class InTimeOrder extends DiffusionModel {
    private final long[] times;
    private final long first;
    private final long last;
    private final @Nullable Time start;

    InTimeOrder(long[] times, long first, long last, @Nullable Time start) {
      this.times = times;
      this.first = first;
      this.last = last;
      this.start = start;
    }

    @Override
    ModelBuilder read(GraphBuilder.Arcs arcs, Job job) {
      Checks.requireLength("the times", times.length, arcs.count(), "arc");
      if (arcs.weighting().aggregation() != Weighting.Aggregation.DEFAULT) {
        throw new IllegalArgumentException(
            "Each contact counts on its own, so contacts take no rule for parallel arcs. Leave it out.");
      }
      return arcs.read(
          new Contacts.Settings(arcs.weighting(), start),
          (arc, row, column) -> {
            Time time = Time.of(times[arc]);
            row[column] = time.high();
            row[column + 1] = time.low();
            return first <= times[arc] && times[arc] <= last;
          },
          job);
    }
  }
}
