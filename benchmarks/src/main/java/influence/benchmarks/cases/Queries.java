package influence.benchmarks.cases;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The seed sets that an oracle is asked about. */
public enum Queries {
  /** Uniformly drawn nodes, as in the papers. */
  RANDOM,
  /** The nodes of highest out-degree, which have the largest sketches. */
  HUBS;

  /** The sizes whose queries are timed. */
  public static final List<Integer> SIZES = List.of(1, 50, 1000);

  /** The number of sets of each size. */
  public static final int COUNT = 100;

  /** The column for the time of one query. */
  public static String figure(int size) {
    return "query of " + size + ", us";
  }

  public List<List<Integer>> sets(Graph graph, int size) {
    if (this == HUBS) {
      Comparator<Integer> byDegree = Comparator.comparingInt(graph::outDegree);
      return Collections.nCopies(
          COUNT,
          IntStream.range(0, graph.nodeCount())
              .boxed()
              .sorted(byDegree.reversed())
              .limit(size)
              .toList());
    }
    var random = new SplittableRandom(size);
    return Stream.generate(
            () -> random.ints(0, graph.nodeCount()).distinct().limit(size).boxed().toList())
        .distinct()
        .limit(COUNT)
        .toList();
  }
}
