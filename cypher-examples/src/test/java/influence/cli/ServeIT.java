package influence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;

/** A newcomer's path: {@code ./demo --serve}, the printed address, and the README's query. */
class ServeIT {
  private static final String SEED_COLOUR = "#C62F2F";
  private static final String REACHED_COLOUR = "#FFC470";

  @TempDir static Path folder;
  private static ServedDemo demo;

  @BeforeAll
  static void start() throws IOException {
    demo = new ServedDemo(folder);
  }

  @AfterAll
  static void stoppingLeavesNoData() {
    demo.close();
    assertThat(folder).isDirectoryNotContaining("glob:**/influence-demo*");
  }

  @Test
  void boltGivesThePrintedSeeds() throws IOException {
    assertThat(query("CALL influence.skim('demo', {seedSetSize: 10})"))
        .extracting(row -> row.get("node").get("name").asString())
        .hasSize(10)
        .isEqualTo(printedSeeds());
  }

  @Test
  void gdsAndApocAreThere() {
    Record row =
        query("RETURN gds.graph.exists('none') AS gds, apoc.coll.sum([1, 2]) AS apoc").get(0);
    assertThat(row.asMap().values()).containsExactlyInAnyOrder(false, 3.0);
  }

  @Test
  void browserDrawsTheSeedsOfTheReadmesQuery() throws IOException {
    String query = BrowserSetup.firstQuery();
    assertThat(Files.readString(Path.of("../README.md"))).contains(query);
    assertThat(demo.printed().err()).contains(query);
    String skipped =
        "Skipping the Browser test: chromium and chromedriver are not both on the PATH";
    if (!Chromium.installed()) {
      System.err.println(skipped);
    }
    assumeTrue(Chromium.installed(), skipped);

    try (Chromium chromium = new Chromium()) {
      chromium.connect(demo.address("http"));
      chromium.draw(query);
      chromium.screenshot(Path.of("target/browser.png"));
      assertThat(chromium.captions(SEED_COLOUR))
          .containsExactlyInAnyOrderElementsOf(printedSeeds().subList(0, 3));
      assertThat(chromium.captions(REACHED_COLOUR)).hasSize(27);
      assertThat(chromium.texts("svg g.relationship")).hasSize(27);
    }
  }

  @Test
  void theJavaDriversExampleRuns() throws Exception {
    assertExampleRuns(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        "drivers/Seeds.java");
  }

  @Test
  void theJavaScriptDriversExampleRuns() throws Exception {
    Path installed = Path.of("target/javascript");
    assumeTrue(
        Files.isDirectory(installed.resolve("node_modules/neo4j-driver")),
        "the JavaScript driver is not installed");
    assertExampleRuns(
        "node",
        Files.copy(
                Path.of("drivers/seeds.mjs"),
                installed.resolve("seeds.mjs"),
                StandardCopyOption.REPLACE_EXISTING)
            .toString());
  }

  private static void assertExampleRuns(String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(command), Stream.of(demo.address("bolt"))).toList())
            .redirectErrorStream(true);
    builder.environment().remove("NEO4J_PASSWORD");
    Process example = builder.start();
    assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
        .contains("Seeds: " + String.join(", ", printedSeeds().subList(0, 3)))
        .containsPattern("3 seeds reach \\d{3,} on average, and \\d+ on a bad day");
    assertThat(example.waitFor()).isZero();
  }

  private static List<String> printedSeeds() throws IOException {
    return demo.printed().rows().stream().map(row -> row.get(1)).toList();
  }

  private static List<Record> query(String cypher) {
    try (Driver driver = GraphDatabase.driver(demo.address("bolt"))) {
      return driver.executableQuery(cypher).execute().records();
    }
  }
}
