package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest extends DatabaseTest {
  private static final String HUBS =
      "MATCH (a {name: 'a'}), (b {name: 'b'}), (c {name: 'c'}) CALL influence.";

  @BeforeEach
  void project() {
    createStars();
    run(
        "MATCH (n) WHERE n.name IN ['a', 'b', 'c'] SET n.cost = CASE n.name WHEN 'a' THEN 5 ELSE 1 END");
    run(
        "CALL influence.graph.project('g', '*', '*', {probability: 1, nodeCostProperty: 'cost', defaultNodeCost: 10})");
    run("CALL influence.oracle.build('o', 'g', {samples: 10000})");
  }

  private static List<Object> chosen(String call) {
    return column(HUBS + call + " YIELD node RETURN node.name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"skim('g'", "dssa('g'", "imm('g'", "pmc('g'", "oracle.seeds('o'"})
  void keepsToWhoMayBeASeed(String start) {
    assertThat(
            chosen(
                start + ", {seedSetSize: 9, candidates: [c, id(b), elementId(a)], excluded: a})"))
        .containsExactly("b", "c");
    assertThat(chosen(start + ", {seedSetSize: 9, candidates: []})")).isEmpty();
    assertThat(
            number(
                HUBS
                    + start
                    + ", {seedSetSize: 1, existingSeeds: [a]}) YIELD spread RETURN spread"))
        .isCloseTo(4, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"skim", "pmc"})
  void stopsAtTheFirstLimit(String algorithm) {
    assertThat(chosen(algorithm + "('g', {budget: 3})")).containsExactly("b", "c");
    assertThat(chosen(algorithm + "('g', {budget: 0.5})")).isEmpty();
    assertThat(chosen(algorithm + "('g', {budget: 7, seedSetSize: 1})")).containsExactly("a");
    assertThat(chosen(algorithm + "('g', {targetSpread: 8})")).containsExactly("a", "b");
    assertThat(chosen(algorithm + "('g', {targetSpread: 1000})")).startsWith("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b | excluded: a",
        "b | candidates: [b, c]",
        "b | existingSeeds: a",
        "[b, c] | budget: 2"
      })
  void certifiesAgainstTheRivalsThatAreAllowed(String seeds, String keys) {
    String certify =
        HUBS + "certify('g', " + seeds + ", {%s}) YIELD approximation RETURN approximation";

    assertThat(number(certify.formatted(keys))).isGreaterThan(0.97);
    assertThat(number(certify.formatted(""))).isLessThan(0.7);
  }

  @Test
  void echoesNodesAsElementIds() {
    assertThat(
            value(
                HUBS
                    + "skim.stats('g', {excluded: a}) YIELD configuration RETURN configuration.excluded = [elementId(a)]"))
        .isEqualTo(true);
  }

  @Test
  void badInputNamesCauseAndRemedy() {
    assertRefused("CALL influence.skim('g', {candidates: ['a']})")
        .hasMessageContaining("`candidates` holds 'a'");
    assertRefused("CALL influence.dssa('g', {budget: 1})")
        .hasMessageContaining("to influence.skim, or to influence.pmc");
    assertRefused("CALL influence.skim('g', {budget: 1, epsilon: 0.1})")
        .hasMessageContaining("cannot be combined");
  }
}
