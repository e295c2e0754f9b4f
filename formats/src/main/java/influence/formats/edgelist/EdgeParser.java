package influence.formats.edgelist;

import static java.util.stream.Collectors.toSet;

import influence.formats.Account;
import influence.formats.column.ColumnSample;
import influence.formats.column.OtherColumns;
import influence.formats.edgelist.Edges.Edge;
import influence.formats.network.Network;
import influence.formats.table.OddNames;
import influence.formats.table.Row;
import influence.formats.table.Titles;
import influence.formats.time.Stamp;
import influence.formats.time.TimeColumn;
import influence.formats.time.TimeFields;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the edge from each row, whatever the format, and makes a network of them. */
final class EdgeParser {
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)undirected|mutual");
  private static final Pattern DIRECTION = Pattern.compile("(?i)(un)?directed|mutual");

  final Edges edges = new Edges();
  private final Titles titles;
  private final Columns columns;
  private final EdgeListOptions options;
  private final Account account;
  private final List<Row> sample;
  private final @Nullable WeightParser weights;
  private final @Nullable TimeColumn times;

  /** Where each row says whether it is directed, as in Gephi's tables. */
  private final int typeColumn;

  EdgeParser(
      Titles titles, Columns columns, List<Row> sample, EdgeListOptions options, Account account) {
    this.account = account;
    this.titles = titles;
    this.columns = columns;
    this.options = options;
    this.sample = sample.stream().map(titles::spread).toList();
    weights = columns.weight() == Columns.NONE ? null : new WeightParser(columns.weight(), options);
    TimeFields time = columns.time();
    times =
        time == null
            ? null
            : new TimeColumn(
                time, options.dateOrder, options.decimal, "check --time-column and --skip");
    typeColumn =
        unused()
            .filter(
                column ->
                    titles.of(column).matches("(?i)(edge ?)?type|direction")
                        && this.sample.stream()
                            .anyMatch(row -> DIRECTION.matcher(row.field(column)).matches()))
            .findFirst()
            .orElse(Columns.NONE);
  }

  boolean isTimed() {
    return times != null;
  }

  /**
   * {@code undirected} is what the file says, unless the row says otherwise. {@code check} may
   * refuse a row whose nodes and time are in order.
   */
  Edge parse(Row listed, boolean undirected, Runnable check) {
    Row row = titles.spread(listed);
    String source = name(row, columns.source());
    String target = name(row, columns.target());
    Stamp time = times == null ? null : times.parse(row);
    check.run();
    String type = typeColumn == Columns.NONE ? "" : row.field(typeColumn);
    return new Edge(
        source,
        target,
        weights == null ? 0 : weights.parse(row),
        DIRECTION.matcher(type).matches() ? UNDIRECTED.matcher(type).matches() : undirected,
        time,
        options.keepOthers ? row : null);
  }

  /** Shows what is made of the first edge's row, if there is one. */
  void show(@Nullable Row first) {
    if (first != null) {
      account.show(first.line(), columns.roles(titles.spread(first), titles));
    }
  }

  /**
   * The result, with the account's notes.
   *
   * @param lone nodes that count even without an edge
   * @param labels the names that some nodes go by in place of their ids
   * @param flowsBack whether the titles say that the first node follows the second
   */
  EdgeList finish(Collection<String> lone, Map<String, String> labels, boolean flowsBack) {
    int[] kept = edges.from(options.minWeight);
    if (kept.length < edges.size()) {
      account.say(
          "Left out %s of %s edges, whose weight is below %s."
              .formatted(
                  edges.size() - kept.length,
                  edges.size(),
                  BigDecimal.valueOf(options.minWeight).stripTrailingZeros().toPlainString()));
    }
    long undirected =
        options.flow != null ? 0 : Arrays.stream(kept).filter(edges::isUndirected).count();
    Flow flow =
        options.flow != null ? options.flow : statedFlow(undirected, kept.length, flowsBack);
    int[] slots =
        undirected == 0 || flow == Flow.UNDIRECTED
            ? kept
            : Arrays.stream(kept)
                .flatMap(
                    slot ->
                        edges.isUndirected(slot) ? IntStream.of(slot, slot) : IntStream.of(slot))
                .toArray();
    Network network = edges.toNetwork(slots, lone, labels, weights != null);
    if (times != null) {
      network =
          network.at(
              times.finish(Arrays.stream(slots).mapToObj(edges::stamp).toList(), account::say));
    }
    noteDoubtfulColumns();
    OddNames.warn(labels.isEmpty() ? edges.names() : Set.copyOf(labels.values()), "node", account);
    if (options.keepOthers) {
      OtherColumns others =
          new OtherColumns(titles, columns.used(), options.dateOrder, options.decimal);
      Arrays.stream(slots).mapToObj(edges::row).forEach(others::add);
      network =
          network.with(
              others.finish(
                  Stream.of(weights == null ? "" : "weight", times == null ? "" : "time")
                      .collect(toSet()),
                  account::say));
    }
    return new EdgeList(network, flow, account.notes());
  }

  private Flow statedFlow(long undirected, int all, boolean flowsBack) {
    if (undirected > 0) {
      account.say(
          "The file says that %s undirected. Pass --directed to read each from its first node to its second."
              .formatted(
                  undirected == all
                      ? "its edges are"
                      : undirected + " of its " + all + " edges are"));
    }
    if (undirected > 0 && undirected == all) {
      return Flow.UNDIRECTED;
    }
    if (flowsBack) {
      account.say(
          "The titles say who follows whom, so influence flows to the follower, as with --reverse. Pass --directed for the opposite.");
    }
    return flowsBack ? Flow.REVERSE : Flow.NATURAL;
  }

  private void noteDoubtfulColumns() {
    if (weights != null
        && ColumnSample.of(sample, columns.weight()).kind() == ColumnSample.Kind.STAMP) {
      account.warn(
          "the weights in column %1$s look like Unix times. If they are, pass --time-column %1$s in place of --weight-column."
              .formatted(columns.weight() + 1));
    }
    if (weights == null) {
      unused()
          .filter(column -> titles.of(column).equalsIgnoreCase("weight"))
          .limit(1)
          .forEach(
              column ->
                  account.say(
                      "The weights in column %1$s are not used. For that, pass --weight-column %1$s."
                          .formatted(column + 1)));
    }
    if (times == null) {
      unused()
          .filter(column -> ColumnSample.of(sample, column).holdsTimes())
          .limit(1)
          .forEach(
              column ->
                  account.say(
                      "Column %1$s looks like times, which are not used. For contacts in order of time, pass --time-column %1$s."
                          .formatted(column + 1)));
    }
  }

  private IntStream unused() {
    return IntStream.range(0, titles.count()).filter(column -> !columns.used().contains(column));
  }

  private static String name(Row row, int column) {
    if (row.field(column).isEmpty()) {
      throw row.line()
          .error(
              "has no node in column %s. An edge needs two: mend the line, or pass --separator, --skip or --adjacency if the file is misread."
                  .formatted(column + 1));
    }
    return row.name(column, "a node");
  }
}
