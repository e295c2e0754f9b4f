package influence.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import influence.benchmarks.trial.Run;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The rows of a suite as a table, followed by a summary where contenders ran several cases. */
public final class Report {
  /** A good answer reaches this share of the best known spread, or else the best peer's. */
  static final double GOOD_PERCENT = 99.5;

  private static final double ROUNDING_PERCENT = 0.05;
  private static final double JUDGING_NOISE_PERCENT = 0.2;

  private final List<Row> rows;

  public Report(List<Row> rows) {
    this.rows = rows;
  }

  @Override
  public String toString() {
    return details() + "\n" + summary();
  }

  private Table<Row> details() {
    Table<Row> table =
        new Table<>(rows)
            .text("case", row -> row.trial().problem().name())
            .text("contender", row -> row.trial().contender().name())
            .number("threads", row -> row.trial().threads())
            .number("seconds", row -> row.measurement().seconds())
            .number("first", row -> row.measurement().firstSeconds())
            .number("peer / ours", this::speedUp)
            .number("spread", "%.1f", Row::spread)
            .number("% of best", "%.2f", Row::percentOfBest)
            .number("claim %", "%+.1f", Row::percentOverstated);
    rows.stream()
        .flatMap(row -> row.measurement().runs().stream())
        .flatMap(run -> run.figures().keySet().stream())
        .filter(figure -> !figure.equals(Run.REPORTED_SPREAD))
        .distinct()
        .forEach(
            name -> {
              ToDoubleFunction<Row> mean = row -> row.measurement().mean(name).orElse(Double.NaN);
              if (name.equals(Run.LEFT)) {
                table.number(name, "%.2f", mean);
              } else {
                table.number(name, mean);
              }
            });
    return table.text("measured", row -> row.measurement().when());
  }

  private Table<List<Row>> summary() {
    List<List<Row>> groups =
        rows.stream()
            .filter(Row::ours)
            .collect(groupingBy(Report::contenderAndThreads, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .filter(group -> group.size() > 1)
            .toList();
    return new Table<>(groups)
        .text("contender", group -> contenderAndThreads(group.get(0)))
        .number("cases", List::size)
        .number("seconds, geometric mean", g -> geometricMean(g, r -> r.measurement().seconds()))
        .number("peer / ours, geometric mean", group -> geometricMean(group, this::speedUp))
        .number("peer / ours, least", group -> over(group, this::speedUp).getMin())
        .number("% of best, least", "%.2f", group -> over(group, Row::percentOfBest).getMin());
  }

  /** The time of the fastest peer with a good answer over ours, if ours is good too. */
  private double speedUp(Row ours) {
    List<Row> peers =
        rows.stream()
            .filter(row -> !row.ours() && row.trial().problem().equals(ours.trial().problem()))
            .toList();
    double bar = Math.min(GOOD_PERCENT, over(peers, Row::percentOfBest).getMax());
    if (!ours.ours() || ours.percentOfBest() < bar - JUDGING_NOISE_PERCENT) {
      return Double.NaN;
    }
    return peers.stream()
            .filter(row -> Double.isNaN(bar) || row.percentOfBest() >= bar - ROUNDING_PERCENT)
            .mapToDouble(row -> row.measurement().seconds())
            .min()
            .orElse(Double.NaN)
        / ours.measurement().seconds();
  }

  private static String contenderAndThreads(Row row) {
    return row.trial().contender().name() + " x" + row.trial().threads();
  }

  private static double geometricMean(List<Row> group, ToDoubleFunction<Row> figure) {
    return Math.exp(over(group, row -> Math.log(figure.applyAsDouble(row))).getAverage());
  }

  private static DoubleSummaryStatistics over(List<Row> group, ToDoubleFunction<Row> figure) {
    return group.stream().mapToDouble(figure).summaryStatistics();
  }
}
