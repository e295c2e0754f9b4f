package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest extends DatabaseTest {

  @BeforeEach
  void project() {
    projectStars();
  }

  @Test
  void echoesEffectiveKeys() {
    assertThat(configuration("influence.skim.stats('g', {SEEDSETSIZE: 2.0, randomSeed: null})"))
        .containsEntry("seedSetSize", 2L)
        .containsEntry("randomSeed", 0L)
        .containsEntry("instances", null)
        .containsKeys("concurrency", "jobId", "logProgress");
    assertThat(configuration("influence.dssa.stats('g', {seedSetSize: 1})"))
        .containsEntry("epsilon", 0.05)
        .containsEntry("delta", 1 / 12.0)
        .containsEntry("sampling", "SKIS");
    assertThat(configuration("influence.graph.project('h', 'User', '*', {orientation: 'reverse'})"))
        .containsEntry("orientation", "REVERSE")
        .containsEntry("probability", "WEIGHTED_CASCADE")
        .containsEntry("model", "IC")
        .containsEntry("nodeLabels", List.of("User"));
  }

  @Test
  void anEchoConfiguresTheSameProjection() {
    assertThat(
            column(
                """
                CALL influence.graph.list('g') YIELD configuration
                CALL influence.skim(configuration, {seedSetSize: 3}) YIELD node RETURN node.name
                """))
        .containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          skim('g', {seedSetSise: 1})              | Did you mean 'seedSetSize'?
          skim('g', {zzz: 1})                      | Known keys: 'budget',
          skim('g', {probability: 0.1})            | `probability` belongs to the projection
          skim('g', {orientaton: 'REVERSE'})       | `orientation` belongs to the projection
          skim('g', {writeLabel: 'Seed'})          | belongs to the write mode
          skim({seedSetSize: 1})                   | belongs to the calls that choose seeds
          skim('g', {propagationProbability: 0.1}) | Here the key is `probability`
          skim('g', {monteCarloSimulations: 100})  | `sketchSize`
          skim('g', {seedSetSize: 0})              | `seedSetSize` is 0, but must be an integer of 1 or more
          skim('g', {seedSetSize: 1.5})            | `seedSetSize` is 1.5
          skim('g', {seedSetSize: 1, SeedSetSize: 2}) | given twice
          skim({probability: 1.5})                 | `probability` is 1.5, but must be
          skim({orientation: 'UP'})                | one of 'NATURAL', 'REVERSE', 'UNDIRECTED'
          skim({defaultWeight: 1})                 | no effect without `relationshipWeightProperty`
          skim({defaultWeight: 2, relationshipWeightProperty: 'p'}) | `defaultWeight` is 2.0
          skim({probability: 0.1, relationshipWeightProperty: 'p'}) | Remove one of them
          pmc('g', {sketchSize: 8})                | `sketchSize` belongs to influence.skim
          skim('g', {sampling: 'RIS'})             | belongs to influence.dssa, or to influence.imm
          imm('g', {stoppingRule: 'STATIC'})       | `stoppingRule` belongs to influence.dssa
          dssa('g')                                | influence.dssa needs `seedSetSize`
          imm('g', {seedSetSize: 1, epsilon: 0.7}) | `epsilon` is 0.7, but must be a number above 0 and below 1 - 1/e
          skim(null)                               | `graph` is null
          graph.project(null)                      | `graphName` is null
          graph.project('h', [])                   | `nodeLabels` is []
          graph.project('h', '*', '*', {nodeLabels: 'User'}) | among the arguments
          graph.list(1)                            | `graphName` is 1
          """)
  void badInputNamesCauseAndRemedy(String call, String message) {
    assertRefused("CALL influence." + call).hasMessageContaining(message);
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> configuration(String call) {
    return (Map<String, Object>) row("CALL " + call).get("configuration");
  }
}
