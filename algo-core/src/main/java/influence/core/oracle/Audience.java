package influence.core.oracle;

import influence.core.runtime.InfluenceException;
import influence.core.sampling.Chernoff;
import influence.core.sampling.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The union of some sketches. Immutable.
 *
 * <p>A sample counts once, at the inverse of the farthest horizon among the sketches that list it:
 * the SKIM paper's Eq. 10. Where no sketch is cut short, that is the SKIS paper's Eq. 11.
 */
final class Audience {
  private static final Comparator<Sketch> FARTHEST_FIRST =
      Comparator.<Sketch>comparingInt(sketch -> -sketch.horizon)
          .thenComparingInt(sketch -> sketch.ordinal);

  private final List<Sketch> sketches;
  private final IdSet ids;
  private final double own;
  private final double sampled;
  private final int hits;

  Audience(List<Sketch> given) {
    sketches = distinct(given);
    long entries = 0;
    for (Sketch sketch : sketches) {
      entries += sketch.size;
    }
    ids = new IdSet(entries, sketches.isEmpty() ? 0 : sketches.get(0).horizon);
    double ownSum = 0;
    double sampledSum = 0;
    int total = 0;
    int atHorizon = 0;
    for (int i = 0; i < sketches.size(); i++) {
      Sketch sketch = sketches.get(i);
      ownSum += sketch.own;
      atHorizon += ids.addAll(sketch.ids());
      if (i + 1 == sketches.size() || sketches.get(i + 1).horizon != sketch.horizon) {
        sampledSum += sketch.build.worthOf(atHorizon, sketch.horizon);
        total += atHorizon;
        atHorizon = 0;
      }
    }
    own = ownSum;
    sampled = sampledSum;
    hits = total;
  }

  double spread() {
    return own + sampled;
  }

  double gain(List<Sketch> added) {
    if (added.isEmpty() || sketches.isEmpty()) {
      return new Audience(added).spread();
    }
    Build build = sketches.get(0).build;
    if (build.type() == Oracle.Type.REACHABILITY) {
      Audience both = new Audience(Stream.concat(sketches.stream(), added.stream()).toList());
      return Math.max(0, both.spread() - spread());
    }
    List<Sketch> rests = new ArrayList<>();
    for (Sketch sketch : added) {
      requireSameBuild(build, sketch);
      if (Collections.binarySearch(sketches, sketch, FARTHEST_FIRST) < 0) {
        rests.add(sketch.without(ids));
      }
    }
    return new Audience(rests).spread();
  }

  /**
   * Bounds the spread with probability 1 - delta.
   *
   * <p>Where a sketch is cut short, all hits up to the nearest horizon are known. The bounds then
   * rest on the position of the last known one among hits number k, 2k, 4k and so on, which share
   * half of delta; the count over all samples has the other half.
   */
  Estimate estimate(double delta) {
    if (sketches.isEmpty()) {
      return new Estimate(0, 0, 0);
    }
    Sketch nearest = sketches.get(sketches.size() - 1);
    Build build = nearest.build;
    double logOdds = Math.log(build.type() == Oracle.Type.REACHABILITY ? 4 : 2) - Math.log(delta);
    double lower;
    double upper;
    if (nearest.horizon == build.samples()) {
      lower = Chernoff.lower(hits, build.samples(), logOdds);
      upper = Chernoff.upper(hits, build.samples(), logOdds);
    } else {
      int[] known =
          IntStream.concat(
                  sketches.stream().flatMapToInt(sketch -> Arrays.stream(sketch.ids())),
                  IntStream.of(nearest.horizon))
              .filter(id -> id <= nearest.horizon)
              .sorted()
              .distinct()
              .toArray();
      int size = nearest.size + 1;
      int level = 31 - Integer.numberOfLeadingZeros(known.length / size);
      int count = size << level;
      double levelOdds = logOdds + Math.log((level + 1.0) * (level + 2));
      lower = Chernoff.lower(count - 1, known[count - 1], levelOdds);
      upper = Chernoff.upper(count - 1, known[count - 1], levelOdds);
    }
    return new Estimate(spread(), own + build.scale() * lower, own + build.scale() * upper);
  }

  /** Whether every sketch lists all of its node's samples. */
  boolean isComplete() {
    return sketches.stream().allMatch(sketch -> sketch.horizon == sketch.build.samples());
  }

  private static List<Sketch> distinct(List<Sketch> given) {
    List<Sketch> sorted = new ArrayList<>(given);
    sorted.sort(FARTHEST_FIRST);
    List<Sketch> distinct = new ArrayList<>(sorted.size());
    int previous = -1;
    for (Sketch sketch : sorted) {
      requireSameBuild(sorted.get(0).build, sketch);
      if (sketch.ordinal != previous) {
        distinct.add(sketch);
      }
      previous = sketch.ordinal;
    }
    return distinct;
  }

  private static void requireSameBuild(Build build, Sketch sketch) {
    if (!build.equals(sketch.build)) {
      throw new InfluenceException(
          String.format(
              "These sketches come from different builds (%016x and %016x), and cannot be"
                  + " combined. Write all of them again from one oracle.",
              build.identity(), sketch.build.identity()));
    }
  }
}
