package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.kernel.impl.api.KernelTransactions;

/** What the budget counts, beside what the heap really holds. */
class TinyProjectionsTest extends DatabaseTest {
  /**
   * The objects that the catalog leads to. The JVM's figure for the whole heap would also move with
   * Neo4j's caches, and with the dead objects that a collection leaves in place.
   */
  private static long liveHeap() {
    return ReachableHeap.bytes(
        state(),
        state().budget(),
        kernelPart(DatabaseManagementService.class),
        kernelPart(KernelTransactions.class));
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
    run(make, Map.of("from", 100, "to", 2000, "long", text));
    assertThat(reservedBytes() - counted).isCloseTo(liveHeap() - held, withinPercentage(20));
  }
}
