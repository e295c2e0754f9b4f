package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.config.Setting;

class WriteLimitsTest extends DatabaseTest {

  private static <T> void set(Setting<T> setting, T value) {
    Config config = kernelPart(Config.class);
    config.setDynamic(setting, value, "test");
  }

  @Test
  void aReadOnlyDatabaseFailsBeforeComputing() {
    projectStars();
    set(GraphDatabaseSettings.read_only_database_default, true);
    try {
      assertThatThrownBy(
              () -> run("CALL influence.skim.write('g', {seedSetSize: 1, epsilon: 1e-9})"))
          .hasMessageContaining("read-only");
    } finally {
      set(GraphDatabaseSettings.read_only_database_default, false);
    }
  }

  /** Committing takes more memory than writing, and by then no procedure can add advice. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "skim.write('g', {writeLabel: 'Seed', randomSeed: %s}) | 6000 | 1",
        "oracle.write('o%s') | 6000 | 20",
        "oracle.write('o%s') | 500 | 1000"
      })
  void underAnyLimitAWriteSucceedsOrSaysHowToBatchIt(String call, int nodes, int sizeFactor) {
    NetworkLoader.load(DB, Generators.powerLaw(nodes, 2 * nodes, 1), "User", "KNOWS");
    run("CALL influence.graph.project('g')");
    run(
        "UNWIND [0, 1] AS i CALL influence.oracle.build('o' + i, 'g', {sizeFactor: $h, randomSeed: i}) YIELD type RETURN type",
        Map.of("h", sizeFactor));
    try {
      for (int rewrite = 0; rewrite < 2; rewrite++) {
        long limit = 4 << 20;
        while (!fits("CALL influence." + call.formatted(rewrite), limit)) {
          limit += limit / 4;
        }
        assertThat(limit).isBetween(5L << 20, 64L << 20);
      }
    } finally {
      set(GraphDatabaseSettings.memory_transaction_max_size, 0L);
    }
  }

  private static boolean fits(String write, long limit) {
    set(GraphDatabaseSettings.memory_transaction_max_size, limit);
    try {
      run(write);
      return true;
    } catch (RuntimeException failure) {
      assertThat(failure).as("under %s bytes", limit).hasMessageContaining("IN TRANSACTIONS");
      return false;
    }
  }
}
