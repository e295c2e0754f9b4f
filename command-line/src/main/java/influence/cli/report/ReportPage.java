package influence.cli.report;

import static influence.cli.report.Database.number;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import influence.formats.seeds.SeedRow;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page that needs no network and has no script. The template escapes every value but its
 * own style sheet.
 */
public final class ReportPage {
  private static final String FOLDER = "influence/cli/report";

  private ReportPage() {}

  /** {@code source} names the network, which has so many nodes. {@code log} is null without one. */
  public static String of(
      String source,
      int nodeCount,
      List<SeedRow> seeds,
      @Nullable LogVerdict log,
      List<String> assumptions,
      Database database)
      throws IOException {
    Map<String, Object> page =
        new HashMap<>(
            Map.of(
                "source",
                source,
                "assumptions",
                assumptions,
                "style",
                IOUtils.resourceToString("/" + FOLDER + "/report.css", UTF_8)));
    if (log != null && !log.showsInfluence()) {
      // Comparisons and proofs would speak of a model that the log does not bear out.
      page.put(
          "noInfluence",
          Map.of("summary", log.summary(), "seeds", seeds.stream().map(SeedRow::name).toList()));
    } else if (seeds.isEmpty()) {
      page.put("empty", true);
    } else {
      page.put("influence", log == null ? List.of() : List.of(log.summary()));
      page.put("answer", answer(nodeCount, seeds, Findings.of(seeds, database)));
    }
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(FOLDER).compile("report.mustache").execute(html, page).flush();
    return html.toString();
  }

  /** It claims a lead only where the two confidence intervals are apart. */
  static String verdict(
      Map<String, Object> ours, Map<String, Object> rivals, int shared, int count) {
    if (shared == count) {
      return "Here that would do just as well: these seeds are the best-connected.";
    }
    String reach = "As many of the best-connected reach " + amount(Findings.spread(rivals)) + ". ";
    String overlap = shared == 0 ? "" : " The two choices have " + shared + " in common.";
    double lead = Findings.spread(ours) / Findings.spread(rivals) - 1;
    if (number(ours, "lowerBound") > number(rivals, "upperBound")) {
      return reach
          + String.format(Locale.ROOT, "These seeds reach %.1f\u00A0%% more.", 100 * lead)
          + overlap;
    }
    if (number(rivals, "lowerBound") > number(ours, "upperBound")) {
      return reach + "That is more than these seeds reach, so take the best-connected." + overlap;
    }
    return reach + "They do as well as these seeds, within the error of the simulation." + overlap;
  }

  private static Map<String, Object> answer(int nodeCount, List<SeedRow> seeds, Findings found) {
    Map<String, Object> proof = found.certificate();
    return Map.of(
        "headline",
        String.format(
            Locale.ROOT,
            "%,d %s about %s of %,d people",
            seeds.size(),
            seeds.size() == 1 ? "seed reaches" : "seeds reach",
            amount(Findings.spread(found.ours())),
            nodeCount),
        "range",
        range(found.ours()),
        "rivalSpread",
        amount(Findings.spread(found.rivals())),
        "verdict",
        verdict(found.ours(), found.rivals(), found.sharedWithRivals(), seeds.size()),
        "chart",
        Chart.of(found.curve()),
        "seeds",
        seeds.stream()
            .map(seed -> row(seed, Objects.requireNonNull(found.credits().get(seed.name()))))
            .toList(),
        "provenSpread",
        bound(number(proof, "lowerBound"), RoundingMode.FLOOR),
        "optimum",
        bound(number(proof, "optimumUpperBound"), RoundingMode.CEILING),
        "approximation",
        (int) (100 * number(proof, "approximation")),
        "cascade",
        found.cascade().stream().map(ReportPage::branch).toList());
  }

  private static Map<String, Object> range(Map<String, Object> simulated) {
    Map<?, ?> percentiles = (Map<?, ?>) Objects.requireNonNull(simulated.get("percentiles"));
    List<Map<String, Object>> bars =
        Stream.of(
                List.of("p5", "Bad: 1 in 20"),
                List.of("p25", "Weak: 1 in 4"),
                List.of("p50", "Middle"),
                List.of("p75", "Good: 1 in 4"),
                List.of("p95", "Lucky: 1 in 20"))
            .map(
                bar ->
                    Map.<String, Object>of(
                        "label",
                        bar.get(1),
                        "value",
                        whole(number(percentiles, bar.get(0))),
                        "percent",
                        Math.round(
                            100 * number(percentiles, bar.get(0)) / number(percentiles, "p95"))))
            .toList();
    return Map.of(
        "p5",
        whole(number(percentiles, "p5")),
        "p95",
        whole(number(percentiles, "p95")),
        "bars",
        bars,
        "lowerBound",
        bound(number(simulated, "lowerBound"), RoundingMode.FLOOR),
        "upperBound",
        bound(number(simulated, "upperBound"), RoundingMode.CEILING));
  }

  private static Map<String, Object> row(SeedRow seed, Map<String, Object> credit) {
    return Map.of(
        "rank",
        seed.rank(),
        "name",
        seed.name(),
        "gain",
        amount(seed.gain()),
        "spread",
        amount(seed.spread()),
        "share",
        amount(number(credit, "share")),
        "loss",
        amount(number(credit, "loss")));
  }

  private static Map<String, Object> branch(Findings.Branch branch) {
    return Map.of(
        "name",
        branch.name(),
        "branching",
        !branch.children().isEmpty(),
        "children",
        branch.children().stream().map(ReportPage::branch).toList());
  }

  /** Rounded outwards, so that it stays a bound. */
  private static String bound(double value, RoundingMode mode) {
    return amount(BigDecimal.valueOf(value).setScale(value < 100 ? 1 : 0, mode).doubleValue());
  }

  private static String amount(double value) {
    return value < 100 ? String.format(Locale.ROOT, "%.1f", value) : whole(value);
  }

  private static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }
}
