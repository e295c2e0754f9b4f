package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
}
