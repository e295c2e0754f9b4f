package influence.cli;

import influence.formats.Line;
import influence.formats.UsageException;
import influence.formats.actionlog.ActionLogOptions;
import influence.formats.edgelist.EdgeListOptions;
import influence.formats.table.DecimalMark;
import influence.formats.table.Separator;
import influence.formats.time.DateOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an edge list, some of which hold for its log too. */
final class FileFlags {
  @Option(
      names = "--weight-column",
      paramLabel = "N",
      description =
          "The column of each edge's probability, or of its strength with --probability"
              + " weighted-cascade.")
  private @Nullable String weightColumn;

  @Option(
      names = "--min-weight",
      paramLabel = "X",
      description = "Leave out the edges whose weight is below X, such as negative ratings.")
  private @Nullable String minWeight;

  @Option(
      names = "--time-column",
      paramLabel = "N",
      description =
          "The column of each line's time. Lines are then contacts, which pass influence on only in order of time. Several columns are joined by +.")
  private @Nullable String timeColumn;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 01/02/2024 and 24-03-30.")
  private @Nullable DateOrder dateOrder;

  @Option(names = "--columns", paramLabel = "A,B", description = "The columns of the two nodes.")
  private @Nullable String columns;

  @Option(names = "--adjacency", description = "Each line is a node and then its neighbours.")
  private boolean adjacency;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "tab, semicolon, comma, pipe or space.")
  private @Nullable Separator separator;

  @Option(names = "--skip", paramLabel = "N", description = "The number of lines before the edges.")
  private @Nullable Integer skip;

  @Option(
      names = "--comment",
      paramLabel = "TEXT",
      description = "What starts a comment line, or none (#, %% and //).")
  private @Nullable String comment;

  @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, in numbers.")
  private @Nullable DecimalMark decimal;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1252 (UTF-8).")
  private @Nullable String encoding;

  boolean weighted() {
    return weightColumn != null;
  }

  boolean filters() {
    return minWeight != null;
  }

  boolean timed() {
    return timeColumn != null;
  }

  boolean ordersDates() {
    return dateOrder != null;
  }

  boolean anyGiven() {
    return adjacency
        || Stream.of(
                weightColumn,
                minWeight,
                timeColumn,
                dateOrder,
                columns,
                separator,
                skip,
                comment,
                decimal,
                encoding)
            .anyMatch(Objects::nonNull);
  }

  /** {@code maxWeight} is NaN for weights that serve only to leave edges out. */
  EdgeListOptions options(double maxWeight) {
    if (adjacency && (columns != null || weighted() || timed())) {
      throw new UsageException(
          "An adjacency list has no columns. Leave out --adjacency, or the flags that name columns.");
    }
    EdgeListOptions options =
        new EdgeListOptions()
            .separator(separator)
            .skip(skip)
            .comment(comment)
            .decimal(decimal)
            .adjacency(adjacency);
    if (encoding != null) {
      options.encoding(charset(encoding));
    }
    if (columns != null) {
      List<String> pair =
          split("--columns", columns, 2, "two numbers or titles, such as 2,3 or sender,recipient");
      options.columns(pair.get(0), pair.get(1));
    }
    if (timeColumn != null) {
      options.times(timeColumn).dateOrder(dateOrder);
    }
    if (minWeight != null) {
      options.minWeight(minWeight(minWeight));
    }
    return weightColumn == null ? options : options.weights(weightColumn, maxWeight);
  }

  ActionLogOptions logOptions(@Nullable String actionColumns, boolean keepOthers) {
    return new ActionLogOptions(
        encoding == null ? null : charset(encoding),
        comment,
        decimal,
        dateOrder,
        actionColumns == null
            ? null
            : split(
                "--action-columns",
                actionColumns,
                3,
                "three numbers or titles, such as 1,2,4 or user,artist,year+month+day"),
        keepOthers);
  }

  private static List<String> split(String flag, String value, int count, String wanted) {
    List<String> parts = Separator.COMMA.split(new Line(0, value)).fields();
    if (parts.size() != count || parts.contains("")) {
      throw new UsageException("%s is %s. Pass %s.".formatted(flag, value, wanted));
    }
    return parts;
  }

  private double minWeight(String text) {
    if (!weighted()) {
      throw new UsageException(
          "--min-weight needs --weight-column, which says where the weights are.");
    }
    if (!text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new UsageException("--min-weight is " + text + ". Pass a number, such as 0 or 0.5.");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "--encoding " + name + " is unknown. Try windows-1252, ISO-8859-1 or UTF-16LE.");
    }
  }
}
