package influence.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The jar under a real spark-submit, with two executors in processes of their own. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class SubmitIT {
  @TempDir static Path folder;
  private static List<String> flags;
  private static String expected;

  @BeforeAll
  static void chooseUndisturbed() throws IOException {
    Path chain =
        Files.write(
            folder.resolve("chain.txt"),
            IntStream.range(1, 60).mapToObj(node -> "n" + node + " n" + (node + 1)).toList());
    Path barred = Files.writeString(folder.resolve("barred.txt"), "n1\n");
    flags =
        List.of(
            "--edges",
            chain.toUri().toString(),
            "--skip",
            "0",
            "--excluded",
            barred.toUri().toString(),
            "--probability",
            "1",
            "--seeds",
            "1",
            "--route",
            "partitioned",
            "--partitions",
            "2");
    Path output = folder.resolve("expected.csv");
    TestSpark.Run run =
        TestSpark.run(Map.of(), with("--output", output.toString()).toArray(String[]::new));
    assertThat(run.names()).as(run.err()).containsExactly("n2");
    expected = Files.readString(output);
  }

  @ParameterizedTest
  @EnumSource
  void anExecutorThatIsKilledWithinAPassChangesNothing(SparkHome spark)
      throws IOException, InterruptedException {
    assumeTrue(spark.isAvailable(), "spark/spark-3.5 was not built");
    Path output = folder.resolve(spark + ".csv");
    Process job =
        spark.submit(
            folder,
            "local-cluster[2,1,1024]",
            Map.of(),
            with("--output", output.toUri().toString()));
    StringBuilder said = new StringBuilder();
    boolean killed = false;
    try {
      for (String line : (Iterable<String>) job.inputReader(UTF_8).lines()::iterator) {
        said.append(line).append('\n');
        if (!killed && line.matches(".*still choosing seeds.*; step .*")) {
          killed =
              job.children()
                  .filter(child -> child.info().command().orElse("").endsWith("java"))
                  .findFirst()
                  .orElseThrow()
                  .destroyForcibly();
        }
      }
      assertThat(job.waitFor()).as("%s", said).isZero();
    } finally {
      job.descendants().forEach(ProcessHandle::destroyForcibly);
      job.destroyForcibly();
    }
    assertThat(killed).as("%s", said).isTrue();
    assertThat(output).hasContent(expected);
  }

  private static List<String> with(String... more) {
    return Stream.concat(flags.stream(), Stream.of(more)).toList();
  }
}
