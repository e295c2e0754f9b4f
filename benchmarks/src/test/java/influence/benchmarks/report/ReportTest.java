package influence.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Cases;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Contender.Kind;
import influence.benchmarks.trial.Measurement;
import influence.benchmarks.trial.Run;
import influence.benchmarks.trial.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Case PROBLEM = Cases.EPINIONS_50.withBestKnown(1000);

  @Test
  void comparesWithTheFastestPeerThatReachesTheSpread() {
    var report =
        new Report(
            List.of(
                row("ours", Kind.OURS, 2, 999),
                row("hasty", Kind.PROGRAM, 1, 994),
                row("good", Kind.PROGRAM, 14, 996),
                row("slow", Kind.PROGRAM, 50, 1000)));

    List<List<String>> cells =
        report.toString().lines().map(line -> List.of(line.split(" *\\| *"))).toList();

    assertThat(cells.get(2).get(cells.get(0).indexOf("peer / ours"))).isEqualTo("7");
    assertThat(cells.get(2).get(cells.get(0).indexOf("% of best"))).isEqualTo("99.90");
  }

  private static Row row(String name, Kind kind, double seconds, double spread) {
    var contender = new Contender(name, kind, (problem, threads) -> seed -> Run.of(seconds));
    var measurement = new Measurement("", seconds, seconds, List.of(Run.of(seconds)));
    return new Row(new Trial(PROBLEM, contender, 1), measurement, spread);
  }
}
