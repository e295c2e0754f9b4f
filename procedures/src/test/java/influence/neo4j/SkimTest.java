package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkimTest extends DatabaseTest {

  @ParameterizedTest
  @ValueSource(
      strings = {"skim('g', {seedSetSize: 3})", "skim.stream('g', {seedSetSize: 3, instances: 8})"})
  void streamsSeedsWithGainsThatAddUp(String call) {
    projectStars();

    var rows =
        run(
            "CALL influence."
                + call
                + " YIELD rank, node, marginalGain, spread RETURN *, node.name AS name");

    assertThat(rows).extracting(row -> row.get("name")).containsExactly("a", "b", "c");
    assertThat(rows).extracting(row -> row.get("rank")).containsExactly(1L, 2L, 3L);
    double sum = 0;
    for (var row : rows) {
      sum += (double) row.get("marginalGain");
      assertThat(row).containsEntry("spread", sum);
    }
    assertThat(sum).isCloseTo(12, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{seedSetSize: 9223372036854775807}", "{instances: 4}"})
  void ordersEveryNodeOfAnyGraph(String keys) {
    assertThat(seeds("{}, " + keys)).isEmpty();
    run("CREATE ({name: 'x'}), ({name: 'y'})");
    assertThat(seeds("{}, " + keys)).containsExactlyInAnyOrder("x", "y");
    createStars();
    assertThat(seeds("{}, " + keys)).hasSize(14).doesNotHaveDuplicates();
  }

  @Test
  void answersDependOnTheRandomSeedAlone() {
    NetworkLoader.load(DB, Generators.powerLaw(500, 3000, 1), "User", "KNOWS");
    run("CALL influence.graph.project('g')");
    String query = "CALL influence.skim(%s) YIELD node, spread RETURN node.name, spread LIMIT 10";

    var expected = run(query.formatted("'g', {seedSetSize: 10, concurrency: 1}"));

    assertThat(run(query.formatted("'g', {seedSetSize: 10, concurrency: 3}"))).isEqualTo(expected);
    assertThat(run(query.formatted("{nodeLabels: 'User'}, {seedSetSize: 10}"))).isEqualTo(expected);
    assertThat(run(query.formatted("'g', {seedSetSize: 10, randomSeed: 1}")))
        .isNotEqualTo(expected);
    assertThat(seeds("'g'").subList(0, 10)).isEqualTo(seeds("'g', {seedSetSize: 10}"));
    assertThat(row("CALL influence.skim.stats('g', {seedSetSize: 10})"))
        .containsEntry("seedCount", 10L)
        .containsEntry("nodeCount", 500L)
        .containsEntry("totalSpread", expected.get(9).get("spread"));
  }
}
