package influence.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run that saves both files, from names that a spreadsheet or a page would run. */
class ReportIT {
  private static final List<String> HUBS =
      List.of("=1+1", "<b>x</b><script>alert(1)</script>", "W".repeat(80));

  @TempDir static Path folder;
  private static DemoRun run;

  /**
   * The first two hubs have audiences of their own. The twin has the first one's, and more links
   * than the others.
   */
  @BeforeAll
  static void runTheDemo() throws IOException {
    StringBuilder edges = new StringBuilder("from,to,rating\n");
    for (int hub = 0; hub < HUBS.size(); hub++) {
      for (int leaf = 0; leaf < 40 - 10 * hub; leaf++) {
        edges.append("%s,fan %s-%s,1\n".formatted(HUBS.get(hub), hub, leaf));
      }
    }
    IntStream.range(0, 32)
        .forEach(leaf -> edges.append("twin,fan 0-%s,2\ntwin,foe %s,-5\n".formatted(leaf, leaf)));
    Files.writeString(folder.resolve("seeds.csv"), "old");
    run =
        DemoRun.of(
            "--edges",
            Files.writeString(folder.resolve("<i>.csv"), edges).toString(),
            "--seeds",
            "3",
            "--weight-column",
            "rating",
            "--min-weight",
            "0",
            "--probability",
            "0.9",
            "--output",
            folder.resolve("seeds.csv").toString(),
            "--report",
            folder.resolve("report.html").toString());
    assertThat(run.status()).as("%s", run.err()).isZero();
  }

  @Test
  void theCsvHoldsThePrintedSeedsAsText() throws IOException {
    assertThat(run.rows()).extracting(row -> row.get(1)).isEqualTo(HUBS);
    assertThat(Files.readAllLines(folder.resolve("seeds.csv")))
        .extracting(line -> line.split(",", -1)[1])
        .containsExactly("node", "'=1+1", HUBS.get(1), HUBS.get(2));
    assertThat(run.err()).contains("leading apostrophe", "Left out 32 of 154 edges");
  }

  @Test
  void theReportShowsNamesAsTextAndFitsAPhoneAndPaper() throws IOException {
    assumeTrue(Chromium.installed(), "chromium and chromedriver are not both on the PATH");
    try (Chromium chromium = new Chromium()) {
      for (int width : new int[] {1000, 320}) {
        chromium.open(
            folder.resolve("report.html"), width, Path.of("target/report-" + width + ".png"));
        assertThat(chromium.number("document.documentElement.scrollWidth"))
            .isLessThanOrEqualTo(width);
      }
      assertThat(chromium.texts("#seeds .name")).isEqualTo(HUBS);
      assertThat(chromium.texts(".trees > ul > li > .name"))
          .containsExactlyInAnyOrderElementsOf(HUBS);
      assertThat(chromium.texts("script, i, .name *")).isEmpty();
      assertThat(chromium.number("performance.getEntriesByType('resource').length")).isZero();
      // 3 + 0.9 * 90, against 3 + 0.9 * 38 + 0.99 * 32.
      assertThat(chromium.texts("h1").get(0))
          .matches("3 seeds reach about 8[34]\\.\\d of 94 people");
      assertThat(chromium.texts("#comparison p").get(0))
          .matches(".*reach 6[89]\\.\\d. These seeds reach 2\\d\\.\\d.% more.*2 in common.");
      chromium.print(Path.of("target/report.pdf"));
      assertThat(
              Pattern.compile("/Type ?/Page\\b")
                  .matcher(Files.readString(Path.of("target/report.pdf"), ISO_8859_1))
                  .results()
                  .count())
          .isBetween(1L, 3L);
    }
  }
}
