package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the budget counts, beside what the heap really holds. */
class TinyProjectionsTest extends DatabaseTest {
  private static long liveHeap() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      graph.project(name)
      graph.project(name, ['User'], 'KNOWS', {model: 'LT', nodeCostProperty: 'c', defaultNodeCost: 1})
      graph.project(name, '*', '*', {model: 'CONTINUOUS_TIME', deadline: 1, probability: 'TRIVALENCY'})
      graph.project(name, '*', '*', {model: 'TRACES', traceProperty: 'seen'})
      graph.project(name + $long, '*', '*', {jobId: $long + name, logProgress: false})
      oracle.build(name, {}, {samples: 10})
      """)
  void thousandsAreCountedWithinAFifth(String call) {
    createStars();
    run("MATCH ()-[r]->() SET r.seen = [1, 2]");
    String make =
        "UNWIND range($from, $to) AS i WITH 'p' + i AS name CALL influence."
            + call
            + " YIELD nodeCount RETURN count(*)";
    String text = "\u00e9\u4e16".repeat(1000);
    run(make, Map.of("from", 0, "to", 99, "long", text));
    long counted = reservedBytes();
    long held = liveHeap();
    run(make, Map.of("from", 100, "to", 4000, "long", text));
    assertThat(reservedBytes() - counted).isCloseTo(liveHeap() - held, withinPercentage(20));
  }
}
