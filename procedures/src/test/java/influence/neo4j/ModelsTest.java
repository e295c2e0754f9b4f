package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model with every call, on a graph whose spreads have closed forms. */
class ModelsTest extends DatabaseTest {
  private static final String A = "MATCH (a {name: 'a'}) ";

  @BeforeEach
  void createTriangle() {
    run(
        """
        CREATE (a {name: 'a', value: 1}), (b {name: 'b'}), (c {name: 'c', value: 2}), ({name: 'd', value: 0}),
               (a)-[:R {w: 0.8, hours: 1, seen: ['x', 'y']}]->(b),
               (b)-[:R {w: 0.5, hours: 2, seen: 'x'}]->(c),
               (a)-[:S {w: 0.4, hours: 9}]->(c),
               (c)-[:S {w: 0, hours: 9, seen: 7}]->(a)
        """);
  }

  /** The keys of a model, and the spread of a, who is the best seed in each. */
  static Stream<Arguments> models() {
    String timed = "model: 'CONTINUOUS_TIME', relationshipTypes: 'R', ";
    return Stream.of(
        Arguments.of("model: 'LT', relationshipWeightProperty: 'w'", 1 + 0.8 + 0.4 + 0.8 * 0.5),
        Arguments.of("model: 'TRACES', traceProperty: 'seen'", (3 + 2 + 1) / 3.0),
        Arguments.of(timed + "deadline: 2", 1 + (1 - Math.exp(-2)) + (1 - 3 * Math.exp(-2))),
        Arguments.of(
            timed + "deadline: 1.5, delayProperty: 'hours', delayDistribution: 'constant'", 2.0),
        Arguments.of(
            "model: 'CONTINUOUS_TIME', relationshipTypes: 'S', relationshipWeightProperty: 'w', deadline: 3, delay: 2, delayDistribution: 'WEIBULL', delayShape: 2",
            1 + 0.4 * (1 - Math.exp(-2.25))),
        Arguments.of(
            "relationshipWeightProperty: 'w', nodeWeightProperty: 'value', defaultNodeWeight: 3",
            1 + 0.8 * 3 + (1 - 0.6 * 0.6) * 2));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyCallFindsTheTrueSpread(String keys, double spread) {

    run(
        "WITH {"
            + keys
            + "} AS k CALL influence.graph.project('g', '*', k.relationshipTypes, k{.*, relationshipTypes: null}) YIELD graphName RETURN 1");
    List<String> queries = new ArrayList<>();
    for (String algorithm : List.of("skim", "dssa", "imm", "pmc")) {
      if (!algorithm.equals("pmc") || !keys.contains("CONTINUOUS_TIME")) {
        queries.add(
            "CALL influence."
                + algorithm
                + "('g', {seedSetSize: 1}) YIELD node, spread WHERE node = a RETURN spread");
      }
    }
    for (String oracle :
        List.of(
            "'SKIS', samples: 50000",
            "'RIS', samples: 50000",
            "'REACHABILITY', sketchSize: 20000")) {
      String name = "o" + queries.size();
      run("CALL influence.oracle.build('%s', 'g', {type: %s})".formatted(name, oracle));
      run("CALL influence.oracle.write('%s', {writeProperty: '%s'})".formatted(name, name));
      queries.add("RETURN influence.spread('" + name + "', a)");
      queries.add("RETURN influence.sketch.spread(a." + name + ")");
    }
    queries.add("CALL influence.simulate('g', a) YIELD spread RETURN spread");
    queries.add("CALL influence.certify('g', a) YIELD optimumUpperBound RETURN optimumUpperBound");
    queries.add(
        "CALL influence.graph.list('g') YIELD configuration AS echo CALL influence.simulate(echo, a) YIELD spread RETURN spread");

    assertThat(queries)
        .allSatisfy(
            query ->
                assertThat(number(A + query)).as(query).isCloseTo(spread, withinPercentage(3)));
  }

  @Test
  void aCascadeTellsTheTime() {
    assertThat(
            column(
                A
                    + "CALL influence.cascade({model: 'CONTINUOUS_TIME', deadline: 5, delayProperty: 'hours', delayDistribution: 'CONSTANT'}, a) YIELD time RETURN time"))
        .containsExactly(0.0, 1.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          skim({model: 'LT', probability: 0.6})             | weights into the node with id
          skim({model: 'CONTINUOUS_TIME'})                  | CONTINUOUS_TIME needs `deadline`
          skim({deadline: 1})                               | needs model: 'CONTINUOUS_TIME'
          skim({model: 'CONTINUOUS_TIME', deadline: 1, delayShape: 2}) | needs delayDistribution: 'WEIBULL'
          skim({model: 'CONTINUOUS_TIME', deadline: 1, delayProperty: 'x'}) | is missing. Set it, or give `delay`
          pmc({model: 'CONTINUOUS_TIME', deadline: 1})      | not transitive
          skim({model: 'CONTINUOUS_TIME', deadline: 1}, {instances: 5}) | not transitive
          skim({model: 'TRACES'})                           | TRACES needs `traceProperty`
          skim({model: 'TRACES', traceProperty: 'sene'})    | no projected relationship names a cascade
          skim({model: 'TRACES', traceProperty: 'seen', probability: 1}) | no use in TRACES
          pmc({model: 'TRACES', traceProperty: 'seen'}, {instances: 5}) | the traces are the instances
          skim({nodeWeightProperty: 'value'})               | 'value' of the node with id
          skim({nodeCostProperty: 'value', defaultNodeCost: 1}) | is 0, but must be a finite number above 0
          skim.write({nodeWeightProperty: 'value', defaultNodeWeight: 1}, {rankProperty: 'value'}) | reads as its `nodeWeightProperty`
          """)
  void badInputNamesCauseAndRemedy(String call, String message) {
    assertRefused("CALL influence." + call).hasMessageContaining(message);
  }
}
