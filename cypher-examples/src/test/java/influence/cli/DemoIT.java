package influence.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.examples.ExampleLogs;
import influence.fixtures.data.RealNetwork;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DemoIT {
  @TempDir Path folder;

  @Test
  void aSpreadsheetGivesSeedsUnderItsOwnNames() throws IOException {
    String sheet =
        "Fans\r\nFrom;To;Chance\r\nAnn;\"Zoë; 李\";1,0\r\nBob;\"Zoë; 李\";1\r\nCy;Bob;0\r\n";
    String file = Files.writeString(folder.resolve("fans.csv"), sheet, UTF_16).toString();
    List<List<String>> rows = rows("--edges", file, "--reverse", "--weight-column", "3");
    assertThat(rows).hasSize(4);
    assertThat(rows.subList(0, 2)).extracting(row -> row.get(1)).containsExactly("Zoë; 李", "Cy");
    assertThat(Double.parseDouble(rows.get(0).get(2))).isCloseTo(3, withinPercentage(5));
  }

  @Test
  void anEmptyFileGivesAnEmptyTableAndReport() throws IOException {
    Path report = folder.resolve("report.html");
    assertThat(
            rows(
                "--edges",
                Files.createFile(folder.resolve("empty")).toString(),
                "--report",
                report.toString()))
        .isEmpty();
    assertThat(report).content(UTF_8).contains("nobody to seed");
  }

  @Test
  void aServedDatabaseKeepsTheOtherColumns() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("calls.csv"),
            "from,to,minutes,note,day\na,b,3,\"one\n\"\"two\"\"\\\",2024-05-01\nb,c,,,2024-05-02\n");
    Dataset dataset =
        CommandLine.populateCommand(new NetworkFlags(), "--edges", file.toString())
            .load(true, new PrintWriter(new StringWriter()));
    try (TemporaryNeo4j neo4j = new TemporaryNeo4j()) {
      neo4j.start(dataset, step -> {});
      assertThat(neo4j.query("MATCH ()-[r]->() RETURN properties(r) AS p ORDER BY r.day"))
          .extracting(row -> row.get("p"))
          .containsExactly(
              Map.of("minutes", 3L, "note", "one\n\"two\"\\", "day", LocalDate.of(2024, 5, 1)),
              Map.of("day", LocalDate.of(2024, 5, 2)));
    }
  }

  @Test
  void contactsPassInfluenceOnOnlyInOrderOfTime() throws IOException {
    // Bob meets Cy before he hears from Ann, and Di meets Ed just as she hears from Bob.
    String calls =
        """
        Ann Bob 02/01/2024 09:00
        Bob Cy 01/01/2024
        Bob Di 01/02/2024 1:05 PM
        Di Ed 01/02/2024 13:05
        Ann Flo 03/01/2024
        """;
    String file = Files.writeString(folder.resolve("calls.txt"), calls).toString();
    List<String> best =
        rows("--edges", file, "--time-column", "3", "--date-order", "dmy", "--probability", "1")
            .get(0);
    assertThat(best.get(1)).isEqualTo("Ann");
    assertThat(Double.parseDouble(best.get(2))).isCloseTo(4, withinPercentage(5));
  }

  @Test
  void aLogWithInfluenceGivesThePersuasiveCustomers() throws IOException {
    Path report = folder.resolve("influence.html");
    DemoRun run = learnFrom(Path.of("data/purchases.csv"), "--report", report.toString());
    assertThat(run.err()).contains("% are credited to influence").doesNotContain("Warning");
    assertThat(run.rows()).hasSize(3).allSatisfy(row -> assertThat(row.get(1)).matches("c..[49]"));
    assertThat(Files.readString(report))
        .containsSubsequence("<h1>3 seeds reach", "% are credited to influence", "</header>");
  }

  @Test
  void aLogWithoutInfluenceGivesAWarningAndNoPraise() throws IOException {
    Path report = folder.resolve("none.html");
    DemoRun run = learnFrom(logWithoutInfluence(), "--report", report.toString());
    assertThat(run.err()).contains("no influence beyond coincidence");
    assertThat(run.rows()).hasSize(3);
    assertThat(Files.readString(report))
        .containsSubsequence("<h1>The log shows no influence", run.rows().get(0).get(1))
        .doesNotContain("seeds reach", "best-connected", "best choice");
  }

  @Test
  void coincidenceCanBeKept() throws IOException {
    assertThat(learnFrom(logWithoutInfluence(), "--keep-coincidence").err())
        .contains("coincidence: 'KEEP'", "by coincidence alone", "no influence beyond coincidence");
  }

  @Test
  void epinionsGivesFiftySeeds() {
    assumeTrue(RealNetwork.available(), "no folder of real networks was given");
    List<List<String>> rows =
        rows("--edges", RealNetwork.EPINIONS.file().toString(), "--seeds", "50");
    assertThat(rows).extracting(row -> row.get(1)).hasSize(50).doesNotHaveDuplicates();
    // The best spread known for this case.
    assertThat(Double.parseDouble(rows.get(49).get(3))).isCloseTo(12_077, withinPercentage(3));
  }

  private Path logWithoutInfluence() throws IOException {
    return Files.writeString(folder.resolve("log.csv"), new ExampleLogs().purchases(false));
  }

  private static DemoRun learnFrom(Path log, String... flags) {
    DemoRun run =
        DemoRun.of(
            Stream.concat(
                    Stream.of(
                        "--edges",
                        "data/follows.csv",
                        "--reverse",
                        "--seeds",
                        "3",
                        "--actions",
                        log.toString()),
                    Stream.of(flags))
                .toArray(String[]::new));
    assertThat(run.status()).as("%s", run.err()).isZero();
    return run;
  }

  private static List<List<String>> rows(String... arguments) {
    DemoRun run = DemoRun.of(arguments);
    assertThat(run.status()).as("%s", run.err()).isZero();
    assertThat(run.out()).contains("marginalGain");
    return run.rows();
  }
}
