package influence.neo4j.oracle;

import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.oracle.Sketch;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.sampling.Sampling;
import influence.fixtures.fuzz.Fuzzer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SketchFuzzTest {

  @Test
  void aSeededRunFindsNoCrashAndNoLargeAllocation(@TempDir Path folder) throws Exception {
    List<byte[]> bodies = new ArrayList<>();
    for (OracleSettings settings :
        List.of(
            new SampleOracle(Sampling.SKIS, new SampleOracle.Count(20)),
            new ReachabilityOracle(4, 0))) {
      byte[] sketch = sketch(settings);
      bodies.add(Arrays.copyOfRange(sketch, 8, sketch.length - 4));
    }
    Fuzzer.run(SketchFuzzTarget.class, Sketch.class, bodies, 60_000, folder);
  }

  private static byte[] sketch(OracleSettings settings) {
    try (Job job = new Job(1, new MemoryBudget(1 << 26), () -> {})) {
      ModelBuilder builder =
          new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(0.5)), job);
      builder.add(0, 1);
      builder.add(1, 2);
      return settings.build(builder.build(3, null, null), 0, 0, job).sketch(0).encode();
    }
  }
}
