package influence.formats.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
  @Test
  void aLongStepIsNamedAgainAndAgainUntilTheNext() throws IOException {
    PipedWriter out = new PipedWriter();
    try (BufferedReader lines = new BufferedReader(new PipedReader(out));
        Heartbeat heartbeat = new Heartbeat(new PrintWriter(out, true), Duration.ofMillis(5))) {
      heartbeat.step("reading");
      assertThat(lines.lines().limit(2))
          .hasSize(2)
          .allMatch(line -> line.matches("  still reading, after \\d+ s"));
      heartbeat.step("choosing");
      assertThat(lines.lines().dropWhile(line -> line.contains("reading")).limit(2))
          .allMatch(line -> line.contains("still choosing"));
    }
  }
}
