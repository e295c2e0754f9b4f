package influence.benchmarks.trial;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides how often a trial is called, and which calls count. */
public final class Stopwatch {
  /** Lets the JIT compiler finish with a contender that is new to this JVM. */
  private static final double FIRST_WARM_UP_SECONDS = 2;

  /** Calls are repeated until they have taken this long, so that short ones get a firm median. */
  private static final double MIN_TIMED_SECONDS = 0.4;

  /** Another program gets no further random seed once it has taken this long. */
  private static final double ENOUGH_PROGRAM_SECONDS = 4;

  /** A call this long is its own warm-up, and is not repeated. */
  private static final double LONG_SECONDS = 20;

  private final int randomSeeds;
  private final boolean probeHeap;
  private final Set<String> warm = new HashSet<>();

  public Stopwatch(int randomSeeds, boolean probeHeap) {
    this.randomSeeds = randomSeeds;
    this.probeHeap = probeHeap;
  }

  public Measurement measure(Trial trial) {
    Contender.Call call = trial.prepare();
    return switch (trial.contender().kind()) {
      case PROGRAM -> measureOnceEach(call, ENOUGH_PROGRAM_SECONDS);
      case COLD -> measureOnceEach(call, Double.POSITIVE_INFINITY);
      case OURS, LIBRARY -> measureWarm(call, warm.add(trial.contender().name()));
    };
  }

  private Measurement measureOnceEach(Contender.Call call, double enoughSeconds) {
    List<Run> runs = new ArrayList<>();
    while (runs.size() < randomSeeds) {
      runs.add(call.run(runs.size() + 1));
      if (total(runs) >= enoughSeconds) {
        break;
      }
    }
    return new Measurement(now(), runs.get(0).seconds(), meanOfMedians(runs), runs);
  }

  private Measurement measureWarm(Contender.Call call, boolean cold) {
    Run first = call.run(1);
    if (first.seconds() > LONG_SECONDS) {
      return new Measurement(now(), first.seconds(), first.seconds(), List.of(first));
    }
    List<Run> warmUp = new ArrayList<>(List.of(first));
    while (cold && total(warmUp) < FIRST_WARM_UP_SECONDS) {
      warmUp.add(call.run(1));
    }
    // A new case can reach code that is not compiled yet, which a short call would show.
    boolean firstCounts = !cold && first.seconds() > 1;
    List<Run> timed = new ArrayList<>(firstCounts ? warmUp : List.of());
    while (timed.size() < randomSeeds || total(timed) < MIN_TIMED_SECONDS) {
      timed.add(call.run(timed.size() % randomSeeds + 1));
    }
    double seconds = meanOfMedians(timed);
    List<Run> runs = new ArrayList<>(timed.subList(0, randomSeeds));
    if (probeHeap) {
      long bytes = HeapProbe.peakGrowth(() -> call.run(1), seconds);
      runs.set(0, runs.get(0).with("heap growth MiB", bytes / Run.MIB));
    }
    return new Measurement(now(), first.seconds(), seconds, runs);
  }

  /** Repeats of one random seed differ by noise; random seeds differ in work, as in spread. */
  private double meanOfMedians(List<Run> timed) {
    return IntStream.range(0, timed.size())
        .boxed()
        .collect(groupingBy(i -> i % randomSeeds, mapping(timed::get, toList())))
        .values()
        .stream()
        .mapToDouble(Stopwatch::median)
        .average()
        .orElseThrow();
  }

  private static double total(List<Run> runs) {
    return runs.stream().mapToDouble(Run::seconds).sum();
  }

  private static double median(List<Run> runs) {
    double[] sorted = runs.stream().mapToDouble(Run::seconds).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MINUTES).toString().replace(":00Z", "Z");
  }
}
