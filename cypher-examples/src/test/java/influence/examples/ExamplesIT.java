package influence.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every recipe and every Cypher block of the manual, and checks what the recipes promise. */
class ExamplesIT {
  @TempDir static Path folder;
  private static ExampleDatabase database;

  @BeforeAll
  static void start() {
    database = new ExampleDatabase(folder.resolve("neo4j"));
  }

  @AfterAll
  static void stop() {
    database.close();
  }

  static List<Path> scripts() throws IOException {
    List<Path> scripts = new ArrayList<>(List.of(Path.of("../README.md")));
    for (Path root : List.of(Path.of("../docs"), ExampleDatabase.RECIPES)) {
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(file -> file.toString().matches(".*\\.(md|cypher)"))
            .filter(file -> !file.equals(ExampleDatabase.NETWORK) && !Script.read(file).isEmpty())
            .sorted()
            .forEach(scripts::add);
      }
    }
    return scripts;
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void runsAsWritten(Path script) {
    assertThat(database.run(script)).as("the answers of %s", script).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL influence.skim('missing')",
        "MATCH (n:Nobody) RETURN n",
        "// Fails: always\nRETURN 1"
      })
  void aBrokenExampleIsNoticed(String cypher) throws IOException {
    Path script = Files.writeString(folder.resolve("broken.cypher"), cypher);
    assertThatThrownBy(() -> database.run(script)).isInstanceOf(AssertionError.class);
  }

  @Test
  void topSeedsStartWithTheHub() {
    assertThat(column(recipe("top-seeds"), "name"))
        .hasSize(10)
        .doesNotHaveDuplicates()
        .startsWith("user0");
  }

  @Test
  void labelledSeedsAreRanked() {
    assertThat(column(recipe("label-seeds"), "rank")).containsExactly(1L, 2L, 3L, 4L, 5L);
  }

  @Test
  void theCurveRisesToEverybody() {
    List<Double> curve = numbers(recipe("diminishing-returns"), "spread");
    assertThat(curve).hasSize(8).isSorted();
    assertThat(curve.get(7)).isCloseTo(200, withinPercentage(2));
  }

  @Test
  void segmentsReachWhatSimulationSays() {
    List<Map<String, Object>> rows = recipe("reach-by-segment");
    assertThat(rows).hasSize(4);
    for (Map<String, Object> row : rows) {
      assertThat((double) row.get("spread"))
          .isCloseTo(simulate(row.get("country")), withinPercentage(3));
    }
  }

  @Test
  void theNextPersonAddsWhatSimulationSays() {
    Map<String, Object> best = recipe("best-next-person").get(0);
    double added = simulate("user0", "user7", best.get("name")) - simulate("user0", "user7");
    assertThat((double) best.get("gain"))
        .isCloseTo(added, within(2.0))
        .isBetween(4.0, (double) best.get("alone"));
  }

  @Test
  void theOverlapIsWhatSimulationSays() {
    Map<String, Object> row = recipe("audience-overlap").get(0);
    double either = simulate("BR", "DE");
    double both = simulate("BR") + simulate("DE") - either;
    assertThat((double) row.get("both")).isCloseTo(both, within(3.0));
    assertThat((double) row.get("similarity")).isCloseTo(both / either, within(0.02));
  }

  @Test
  void storedSketchesGiveTheOraclesAnswers() {
    List<Map<String, Object>> stored = recipe("store-sketches-in-batches");
    assertThat(column(stored, "members")).containsExactly(50L, 50L, 50L, 50L);
    List<Map<String, Object>> built =
        database.execute(ExampleDatabase.RECIPES.resolve("reach-by-segment.cypher")).get(0);
    assertThat(stored).isEqualTo(built);
  }

  @Test
  void theCertificateTellsGoodListsFromPoorOnes() {
    List<Double> approximations = numbers(recipe("certify-your-seeds"), "approximation");
    assertThat(approximations.get(0)).isBetween(0.95, 1.0);
    assertThat(approximations.get(2)).isLessThan(0.5);
  }

  @Test
  void theCampaignKeepsItsLimitsAndAddsWhatItSays() {
    List<Map<String, Object>> rows = recipe("campaign-under-a-budget");
    assertThat(numbers(rows, "cost").stream().mapToDouble(cost -> cost).sum())
        .isBetween(29.5, 30.0);
    assertThat(column(rows, "country")).doesNotContain("DE");
    List<Object> seeds = new ArrayList<>(column(rows, "name"));
    assertThat(seeds).doesNotContain("user7");
    seeds.add("user7");
    Map<String, Object> valued = Map.of("nodeWeightProperty", "value");
    double added = database.simulate(valued, seeds) - database.simulate(valued, List.of("user7"));
    assertThat(lastSpread(rows)).isCloseTo(added, withinPercentage(4));
  }

  @Test
  void reachGrowsWithTheDeadlineTowardsThatWithoutOne() {
    List<Map<String, Object>> rows = recipe("reach-within-a-deadline");
    assertThat(numbers(rows, "spread")).hasSize(3).isSorted().doesNotHaveDuplicates();
    double untimed =
        database.simulate(
            Map.of("relationshipWeightProperty", "probability"),
            (List<?>) rows.get(2).get("seeds"));
    assertThat(lastSpread(rows)).isCloseTo(untimed, withinPercentage(5));
  }

  @Test
  void observedCascadesGiveWhatCypherCounts() {
    List<Map<String, Object>> rows = recipe("seeds-from-observed-cascades");
    String count =
        """
      MATCH ()-[f:FOLLOWS]->() UNWIND f.cascades AS post WITH DISTINCT post
      MATCH (seed:User) WHERE seed.name IN $seeds
      MATCH (seed) (()<-[f:FOLLOWS WHERE post IN f.cascades]-())* (reached)
      WITH post, count(DISTINCT reached) AS size RETURN avg(size) AS spread
      """;
    double counted = lastSpread(database.query(count, Map.of("seeds", column(rows, "name"))));
    assertThat(lastSpread(rows)).isCloseTo(counted, within(1e-9));
  }

  @Test
  void strengthsActAsTheirSharesWould() {
    List<Map<String, Object>> rows = recipe("message-counts-as-strengths");
    String shares =
        """
      MATCH (user:User)-[f:FOLLOWS]->() WITH user, sum(f.messages) AS total, collect(f) AS follows
      FOREACH (f IN follows | SET f.share = toFloat(f.messages) / total)
      """;
    database.query(shares, Map.of());
    double simulated =
        database.simulate(Map.of("relationshipWeightProperty", "share"), column(rows, "name"));
    assertThat(lastSpread(rows)).isCloseTo(simulated, withinPercentage(3));
  }

  private static double lastSpread(List<Map<String, Object>> rows) {
    return numbers(rows, "spread").get(rows.size() - 1);
  }

  private static double simulate(Object... namesOrCountries) {
    return database.simulate(Map.of(), List.of(namesOrCountries));
  }

  /** The rows of the recipe's last RETURN. */
  private static List<Map<String, Object>> recipe(String name) {
    var answers = database.run(ExampleDatabase.RECIPES.resolve(name + ".cypher"));
    return answers.get(answers.size() - 1);
  }

  private static List<Object> column(List<Map<String, Object>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  private static List<Double> numbers(List<Map<String, Object>> rows, String name) {
    return column(rows, name).stream().map(value -> ((Number) value).doubleValue()).toList();
  }
}
