package influence.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT {
  @TempDir Path folder;

  @Test
  void aFileAsPeopleSaveItGivesTheCsv() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edges.csv"),
            "\uFEFF# fans\r\nid;follower;followee\r\n1;b;=1+1\r\n2;c;=1+1\r\n\r\n3;007;\"x;y\"\r\n4;7;=1+1\r\n");
    Path output = folder.resolve("seeds.csv");
    TestSpark.Run run =
        run(
            "--edges",
            file,
            "--probability",
            1,
            "--seeds",
            2,
            "--route",
            "partitioned",
            "--output",
            output);
    assertThat(run.names()).as(run.err()).containsExactly("=1+1", "x;y");
    assertThat(Files.readAllLines(output))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("rank,node,marginalGain,spread"),
            line -> assertThat(line).matches("1,'=1\\+1,(3\\.[89]|4\\.[01]).*"),
            line -> assertThat(line).startsWith("2,x;y,"));
  }

  @Test
  void eachFileOfAFolderHasItsOwnHeader() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("part-0"), "");
    Files.writeString(parts.resolve("part-1"), "u,v\n1,2\n1,3\n");
    Files.writeString(parts.resolve("part-2"), "u,v\n4,5\n");
    assertThat(run("--edges", parts, "--skip", 1).names())
        .containsExactlyInAnyOrder("1", "2", "3", "4", "5");
    Files.writeString(parts.resolve("part-3"), "target,source\n6,7\n");
    assertThat(run("--edges", parts).err()).contains("columns differ");
  }

  @Test
  void aLineThatMayBeACommentOrAnEdgeIsAskedAbout() throws IOException {
    Path file =
        Files.writeString(folder.resolve("tags.csv"), "source,target\nann,#tag\n#tag,bob\n");
    assertThat(run("--edges", file).err()).contains("--comment none");
    assertThat(run("--edges", file, "--comment", "none").names()).hasSize(3);
  }

  @Test
  void parquetGivesSeedsAndSketches() {
    String edges = folder.resolve("edges").toString();
    TestSpark.table("`a.b` int, c int", Stream.of(RowFactory.create(2, 1), RowFactory.create(3, 1)))
        .write()
        .parquet(edges);
    TestSpark.Run run =
        run(
            "--edges",
            edges,
            "--columns",
            "a.b,2",
            "--reverse",
            "--seeds",
            1,
            "--algorithm",
            "dssa",
            "--model",
            "LT",
            "--sketches",
            folder.resolve("sketches"));
    assertThat(run.names()).as(run.err()).containsExactly("1");
    assertThat(TestSpark.SESSION.read().parquet(folder.resolve("sketches").toString()).count())
        .isEqualTo(3);
  }

  @Test
  void filesOfNodesGiveWorthsLimitsAndASimulation() throws IOException {
    Path edges = file("edges.csv", "source,target\n1,2\n1,3\n4,5\n6,7\n");
    Path nodes = file("nodes.csv", "id,worth\n1,1\n2,1\n3,1\n4,1\n5,10\n6,1\n7,5\nlone,4\n");
    Path seeds = folder.resolve("seeds.csv");
    TestSpark.Run run =
        run(
            "--edges",
            edges,
            "--nodes",
            nodes,
            "--seeds",
            2,
            "--existing-seeds",
            file("old", "4\n"),
            "--excluded",
            file("no", "id\n6\n"),
            "--candidates",
            file("yes", "1\n5\n6\nlone\n"),
            "--output",
            seeds);
    assertThat(run.names()).as(run.err()).containsExactly("lone", "1");
    Path measured = folder.resolve("measured.csv");
    assertThat(
            run("--edges", edges, "--nodes", nodes, "--simulate", seeds, "--output", measured)
                .out())
        .contains("lowerBound", "7.0")
        .doesNotContain("rank");
    assertThat(measured).content().startsWith("spread,lowerBound,upperBound\n7.00,");
    assertThat(run("--edges", edges, "--excluded", file("names", "ann\n")).err())
        .contains("\"ann\", but the graph's nodes are integers");
  }

  @Test
  void anOutputAtAUriIsOneFileAndPathsAreRefusedBeforeTheWork() throws IOException {
    Path edges = file("edges.csv", "source,target\n1,2\n");
    Path results = Files.createDirectory(folder.resolve("my results"));
    String output = "file://" + Files.writeString(results.resolve("seeds 02:00.csv"), "old");
    assertThat(run("--edges", edges.toUri(), "--seeds", 1, "--output", output).status()).isZero();
    assertThat(results.toFile().list()).containsExactly("seeds 02:00.csv");
    assertThat(results.resolve("seeds 02:00.csv")).content().startsWith("rank,node");
    for (List<Object> flag :
        List.of(
            List.<Object>of("--sketches", "file://" + results),
            List.<Object>of("--output", edges.toUri()),
            List.<Object>of("--output", "file://" + results),
            List.<Object>of("--output", "nosuch://bucket/seeds.csv"))) {
      TestSpark.Run run = run("--edges", edges, flag.get(0), flag.get(1));
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains("cannot be written").doesNotContain("first edge");
    }
  }

  @Test
  void foldersAreReadAsSparkReadsThem() throws Exception {
    file("days/day=1/part [0].csv", "source,target\n1,2\n");
    file("days/day=2/part-0.csv", "source,target\n3,4\n");
    file("days/_temporary/part-0.csv", "source,target\n5,6\n");
    TestSpark.Run run = run("--edges", folder.resolve("days"));
    assertThat(run.names()).as(run.err()).containsExactlyInAnyOrder("1", "2", "3", "4");
    assertThat(run.err()).contains("Left out 2 lines");

    Path stream = folder.resolve("stream");
    TestSpark.SESSION
        .readStream()
        .schema("source int, target int")
        .option("header", true)
        .csv(folder.resolve("days/day=2").toString())
        .writeStream()
        .format("parquet")
        .option("checkpointLocation", folder.resolve("checkpoint").toString())
        .trigger(Trigger.AvailableNow())
        .start(stream.toString())
        .awaitTermination();
    Files.writeString(stream.resolve("a-part-that-was-never-committed"), "PA");
    assertThat(run("--edges", stream).names()).containsExactly("3", "4");

    TestSpark.table("source int, target int", Stream.of(RowFactory.create(1, 2)))
        .write()
        .parquet(folder.resolve("years/2024").toString());
    assertThat(run("--edges", folder.resolve("years")).names()).containsExactly("1", "2");

    Files.createDirectory(folder.resolve("days/_delta_log"));
    assertThat(run("--edges", folder).err()).contains("a Delta table");
    assertThat(run("--edges", folder.resolve("days/day=1")).err()).contains("a Delta table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "source,target\n", "# nothing today\n"})
  void aFileWithoutEdgesIsRefused(String text) throws IOException {
    assertThat(run("--edges", file("edges.csv", text)).status()).isEqualTo(2);
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aBadLineFarDownIsNamedAndNothingIsWritten() throws IOException {
    Path file =
        Files.writeString(folder.resolve("edges.txt"), "5 6 0.5\n".repeat(2000) + "7 8 high\n");
    Path output = Files.writeString(folder.resolve("seeds.csv"), "old");
    TestSpark.Run run = run("--edges", file, "--weight-column", 3, "--output", output);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("7 8 high", "not a number").doesNotContain("\tat ");
    assertThat(output).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    --algorithm pmc                        | pmc is not offered
    --model CONTACTS                       | CONTACTS is not offered
    --probability trivalency               | trivalency is not offered
    --neo4j bolt://127.0.0.1:1 --write     | needs --key
    --neo4j bolt://me:secret@127.0.0.1:1   | without credentials
    --sketches                             | needs a folder
    --edges missing.csv                    | no such file
    """)
  void whatIsNotOfferedIsRefusedByName(String flags, String message) {
    TestSpark.Run run = TestSpark.run(Map.of(), flags.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("secret");
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    assertThat(Files.readString(Path.of("../docs/spark.md")))
        .contains(
            Stream.of(run("--help").out().split("[^-a-z0-9]+", -1))
                .filter(word -> word.startsWith("--"))
                .toList());
  }

  private static TestSpark.Run run(Object... arguments) {
    return TestSpark.run(
        Map.of(), Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
  }
}
