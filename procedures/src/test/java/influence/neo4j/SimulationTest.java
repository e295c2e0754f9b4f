package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest extends DatabaseTest {
  private static final String FROM_A = "MATCH (a {name: 'a'}) CALL influence.";

  @BeforeEach
  void createPath() {
    run("CREATE ({name: 'z'})-[:R]->({name: 'a'})-[:R]->({name: 'b'})-[:R]->({name: 'c'})");
  }

  @Test
  void boundsHoldTheTrueSpread() {
    var row =
        row(
            FROM_A
                + "simulate({probability: 0.5}, a) YIELD spread, lowerBound, upperBound RETURN *");

    assertThat((double) row.get("spread")).isCloseTo(1.75, withinPercentage(1));
    assertThat(1.75).isBetween((double) row.get("lowerBound"), (double) row.get("upperBound"));
    assertThat(row("CALL influence.simulate({}, [])")).containsEntry("spread", 0.0);
  }

  @Test
  void runsAsOftenAsAsked() {
    assertThat(
            value(
                FROM_A
                    + "simulate({probability: 0.5}, a, {simulations: 77}) YIELD simulations RETURN simulations"))
        .isEqualTo(77L);
    assertRefused("CALL influence.simulate({}, [], {simulations: 5, epsilon: 0.1})")
        .hasMessageContaining("exclude each other");
  }

  @Test
  void givesEachReachedNodeItsChance() {
    assertThat(
            column(
                FROM_A
                    + "simulate.nodes({probability: 0.5}, a) YIELD node, probability RETURN node.name + round(probability * 20) ORDER BY node.name"))
        .containsExactly("a20.0", "b10.0", "c5.0");
  }

  @Test
  void aCascadeComesInOrderAndLeavesOutDeletedNodes() {
    run("CALL influence.graph.project('g')");
    String cascade =
        FROM_A
            + "cascade('g', a) YIELD source, target, time, seed RETURN coalesce(source.name, '-') + target.name + time + seed.name";

    assertThat(column(cascade)).containsExactly("-a0.0a", "ab1.0a", "bc2.0a");
    run("MATCH (b {name: 'b'}) DETACH DELETE b");
    assertThat(column(cascade)).containsExactly("-a0.0a", "-c2.0a");
    assertThat(run(FROM_A + "simulate.nodes('g', a) YIELD node RETURN node")).hasSize(2);
    assertThat(value(FROM_A + "simulate('g', a) YIELD spread RETURN spread")).isEqualTo(3.0);
  }

  /** Enough samples that a restricted campaign would be given fewer. */
  @Test
  void aPlainCertificateMeetsItsDefaultEpsilon() {
    run("UNWIND range(1, 30) AS i CREATE (:User {i: i})-[:KNOWS]->(:User)");
    String certify =
        "MATCH (seed {i: 1}) CALL influence.certify({probability: 0.5}, [seed], {%s})"
            + " YIELD lowerBound, optimumUpperBound RETURN lowerBound, optimumUpperBound";
    assertThat(row(certify.formatted(""))).isEqualTo(row(certify.formatted("epsilon: 0.01")));
  }

  @Test
  void saysHowSingleCascadesVary() {
    var row =
        row(
            FROM_A
                + "simulate({probability: 0.4}, a) YIELD standardDeviation, percentiles RETURN *");
    // The outcomes 1, 2 and 3 have the chances 0.6, 0.24 and 0.16.
    assertThat(row.get("percentiles"))
        .isEqualTo(Map.of("p5", 1.0, "p25", 1.0, "p50", 1.0, "p75", 2.0, "p95", 3.0));
    assertThat((double) row.get("standardDeviation"))
        .isCloseTo(Math.sqrt(3 - 1.56 * 1.56), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    simulate       | spread RETURN toInteger(spread)
    simulate.nodes | node RETURN count(node)
    cascade        | target RETURN count(target)
    attribution    | share RETURN toInteger(share)
    picture        | nodes RETURN size(nodes)
    """)
  void blockedNodesStopEveryCall(String procedure, String count) {
    String call =
        "MATCH (a {name: 'a'}), (c {name: 'c'}) CALL influence."
            + procedure
            + "({}, a, {blocked: %s}) YIELD "
            + count;
    assertThat(value(call.formatted("[]"))).isEqualTo(3L);
    assertThat(value(call.formatted("c"))).isEqualTo(2L);
    assertRefused(call.formatted("[a, c]"))
        .hasMessageContaining("A seed cannot be blocked, but the node with id");
  }

  @Test
  void attributesTheSpreadToTheSeeds() {
    assertThat(
            column(
                "MATCH (n WHERE n.name IN ['z', 'b']) WITH collect(n) AS seeds CALL influence.attribution({}, seeds) YIELD node, alone, share, loss RETURN [node.name, alone, share, loss]"))
        .containsExactly(List.of("z", 4.0, 3.0, 2.0), List.of("b", 2.0, 1.0, 0.0));
  }

  @Test
  void blocksAmongTheCandidatesThatStillExist() {
    run("CALL influence.graph.project('g')");
    String block =
        "MATCH (z {name: 'z'}), (c {name: 'c'}) CALL influence.block('g', z, %s) YIELD rank, node, marginalSaving, spread RETURN [rank, node.name, marginalSaving, spread]";
    assertThat(column(block.formatted("{blockerCount: 1}")))
        .containsExactly(List.of(1L, "a", 3.0, 1.0));
    assertThat(column(block.formatted("{blockerCount: 9, candidates: [z, c]}")))
        .containsExactly(List.of(1L, "c", 1.0, 3.0));
    assertRefused(block.formatted("{}")).hasMessageContaining("needs `blockerCount`");
    run("MATCH (a {name: 'a'}) DETACH DELETE a");
    assertThat(column(block.formatted("{blockerCount: 9, excluded: c}")))
        .containsExactly(List.of(1L, "b", 2.0, 2.0));
  }
}
