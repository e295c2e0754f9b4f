package influence.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lays out the report's chart of spread against the number of seeds. Both axes start at 0. */
final class Chart {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 270;
  private static final int LEFT = 62;
  private static final int RIGHT = 404;
  private static final int TOP = 30;
  private static final int BOTTOM = 228;

  private Chart() {}

  /** The values that the template needs. */
  static Map<String, Object> of(List<Findings.Point> curve) {
    int count = curve.get(curve.size() - 1).count();
    double most =
        curve.stream().mapToDouble(point -> Math.max(point.ours(), point.rivals())).max().orElse(1);
    long level = roundStep(most);
    double top = level * Math.ceil(most / level);
    DoubleUnaryOperator x = seeds -> LEFT + (RIGHT - LEFT) * seeds / count;
    DoubleUnaryOperator y = spread -> BOTTOM - (BOTTOM - TOP) * spread / top;
    return Map.of(
        "width",
        WIDTH,
        "height",
        HEIGHT,
        "left",
        LEFT,
        "right",
        RIGHT,
        "bottom",
        BOTTOM,
        "levels",
        ticks(top, level, y),
        "counts",
        ticks(count, roundStep(count), x),
        "ours",
        line(curve, Findings.Point::ours, x, y),
        "rivals",
        line(curve, Findings.Point::rivals, x, y));
  }

  /** 1, 2 or 5 times a power of ten, of which five steps reach this far. */
  private static long roundStep(double range) {
    return LongStream.iterate(1, power -> 10 * power)
        .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
        .filter(step -> 5.0 * (double) step >= range)
        .findFirst()
        .orElseThrow();
  }

  private static List<Map<String, String>> ticks(
      double last, long step, DoubleUnaryOperator place) {
    return LongStream.iterate(0, value -> value <= (long) last, value -> value + step)
        .mapToObj(
            value ->
                Map.of(
                    "at",
                    coordinate(place.applyAsDouble((double) value)),
                    "label",
                    String.format(Locale.ROOT, "%,d", value)))
        .toList();
  }

  private static String line(
      List<Findings.Point> curve,
      ToDoubleFunction<Findings.Point> spread,
      DoubleUnaryOperator x,
      DoubleUnaryOperator y) {
    return Stream.concat(Stream.of(new Findings.Point(0, 0, 0)), curve.stream())
        .map(
            point ->
                coordinate(x.applyAsDouble(point.count()))
                    + ","
                    + coordinate(y.applyAsDouble(spread.applyAsDouble(point))))
        .collect(joining(" "));
  }

  private static String coordinate(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
