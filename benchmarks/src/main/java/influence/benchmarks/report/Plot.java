package influence.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Spread against time: a panel for each case, and a line through each program's settings. */
public final class Plot {
  private static final int COLUMNS = 2;
  private static final int PANEL_WIDTH = 640;
  private static final int PANEL_HEIGHT = 420;

  /** Colours that colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  /** The same in every panel, and wide enough for several decades to be labelled. */
  private static final Range SECONDS = new Range(0.003, 15);

  private static final Range PERCENT = new Range(96, 100.3);

  private Plot() {}

  /** Draws the rows that have a share of the best known spread into a PNG file. */
  public static void write(List<Row> rows, Path file) throws IOException {
    List<Row> judged = rows.stream().filter(row -> !Double.isNaN(row.percentOfBest())).toList();
    if (judged.isEmpty()) {
      throw new IllegalArgumentException("--plot needs results of cases with a best known spread.");
    }
    List<String> lines = judged.stream().map(Plot::line).distinct().toList();
    List<JFreeChart> panels =
        group(judged, row -> row.trial().problem().name()).entrySet().stream()
            .map(entry -> panel(entry.getKey(), entry.getValue(), lines))
            .toList();
    int height = PANEL_HEIGHT * ((panels.size() + COLUMNS - 1) / COLUMNS);
    var image = new BufferedImage(COLUMNS * PANEL_WIDTH, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = image.createGraphics();
    for (int i = 0; i < panels.size(); i++) {
      int top = i / COLUMNS * PANEL_HEIGHT;
      panels
          .get(i)
          .draw(canvas, new Rectangle(i % COLUMNS * PANEL_WIDTH, top, PANEL_WIDTH, PANEL_HEIGHT));
    }
    canvas.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  private static JFreeChart panel(String title, List<Row> rows, List<String> lines) {
    var data = new XYSeriesCollection();
    var renderer = new XYLineAndShapeRenderer();
    group(rows, Plot::line)
        .forEach(
            (name, points) -> {
              var series = new XYSeries(name, false);
              points.forEach(row -> series.add(row.measurement().seconds(), row.percentOfBest()));
              int index = data.getSeriesCount();
              renderer.setSeriesPaint(
                  index, new Color(COLOURS[lines.indexOf(name) % COLOURS.length]));
              renderer.setSeriesStroke(index, new BasicStroke(2));
              renderer.setSeriesShape(
                  index,
                  DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[
                      lines.indexOf(name) % COLOURS.length]);
              data.addSeries(series);
            });
    var time = new LogAxis("seconds");
    time.setRange(SECONDS);
    time.setNumberFormatOverride(new DecimalFormat("0.###"));
    time.setTickUnit(new NumberTickUnit(1));
    var spread = new NumberAxis("% of the best known spread");
    spread.setRange(PERCENT);
    var plot = new XYPlot(data, time, spread, renderer);
    plot.addRangeMarker(new ValueMarker(Report.GOOD_PERCENT, Color.GRAY, new BasicStroke(1)));
    var chart = new JFreeChart(title, plot);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  /** The contender without its settings. */
  private static String line(Row row) {
    int threads = row.trial().threads();
    return row.trial().contender().name().replaceAll(" \\w+=\\S+", "")
        + (row.ours() ? ", " + threads + (threads == 1 ? " thread" : " threads") : "");
  }

  private static Map<String, List<Row>> group(List<Row> rows, Function<Row, String> key) {
    return rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
