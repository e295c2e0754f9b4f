package influence.neo4j.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.Probability;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.sampling.Sampling;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SketchFuzzTest {
  /** Raise the system property {@code influence.fuzzRuns} for a longer hunt. */
  private static final int RUNS = Integer.getInteger("influence.fuzzRuns", 60_000);

  @Test
  void aSeededRunFindsNoCrashAndNoLargeAllocation(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (OracleSettings settings :
        List.of(
            new SampleOracle(Sampling.SKIS, new SampleOracle.Count(20)),
            new ReachabilityOracle(4, 0))) {
      byte[] sketch = sketch(settings);
      Files.write(
          Files.createTempFile(corpus, "body", ""),
          Arrays.copyOfRange(sketch, 8, sketch.length - 4));
    }
    Path log = folder.resolve("log");

    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                classPath(),
                Jazzer.class.getName(),
                "--target_class=" + SketchFuzzTarget.class.getName(),
                "--instrumentation_includes=influence.**",
                "-seed=1",
                "-max_len=256",
                "-runs=" + RUNS,
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    int status = fuzzer.waitFor();
    assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
        .contains("Done " + RUNS + " runs");
    assertThat(status).isZero();
  }

  /** Without Neo4j's hundreds of jars, all of which Jazzer would scan. */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.matches(".*(classes|algo-core.*|jazzer.*|commons-text.*)"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static byte[] sketch(OracleSettings settings) {
    try (Job job = new Job(1, new MemoryBudget(1 << 26), () -> {})) {
      ModelBuilder builder =
          new ModelBuilder(ModelSettings.independentCascade(Probability.constant(0.5)), job);
      builder.add(0, 1);
      builder.add(1, 2);
      return settings.build(builder.build(3, null, null), 0, 0, job).sketch(0).encode();
    }
  }
}
