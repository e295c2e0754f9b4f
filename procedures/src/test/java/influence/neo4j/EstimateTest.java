package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest extends DatabaseTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "skim | instances: 4 | instances: 1000000",
        "pmc | instances: 4 | instances: 1000000",
        "dssa | seedSetSize: 3 | seedSetSize: 3, epsilon: 0.0001",
        "imm | seedSetSize: 3 | seedSetSize: 3, epsilon: 0.0001",
        "oracle | samples: 100 | samples: 1000000000"
      })
  void tellsWorkThatFitsFromWorkThatDoesNot(String name, String small, String huge) {
    NetworkLoader.load(DB, Generators.powerLaw(500, 2000, 1), "User", "KNOWS");
    var graph = row("CALL influence.graph.project('g')");
    String estimate = "CALL influence." + name + ".estimate(%s, {%s})";

    var named = row(estimate.formatted("'g'", small));

    long min = (long) named.get("bytesMin");
    assertThat(named).containsEntry("relationshipCount", graph.get("relationshipCount"));
    assertThat((long) named.get("bytesMax")).isBetween(min, MEMORY_LIMIT);
    assertThat(row(estimate.formatted("{}", small)))
        .containsEntry("bytesMin", min + (long) graph.get("sizeInBytes"));
    assertThat((long) row(estimate.formatted("'g'", huge)).get("bytesMin"))
        .isGreaterThan(MEMORY_LIMIT);
  }
}
