package influence.spark.cli;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.not;

import influence.core.runtime.InfluenceException;
import influence.formats.Account;
import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.Readings;
import influence.formats.TableException;
import influence.formats.edgelist.EdgeLines;
import influence.formats.edgelist.EdgeListOptions;
import influence.formats.edgelist.Flow;
import influence.spark.graph.Tasks;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Reads an edge list in parts. Its layout is inferred from its first lines, as {@code ./demo} does.
 */
final class TextEdges {
  private static final int HEAD_LINES = 400;

  /** Published files miscount a little. */
  private static final double COUNT_TOLERANCE = 0.01;

  /** In a shorter file, an edge may look like counts by chance. */
  private static final int LONG_FILE = 1000;

  private static final StructType SCHEMA =
      StructType.fromDDL("source string, target string, weight double");

  /** What the flags say of the file. */
  record Reading(
      @Nullable Flow flow,
      @Nullable String source,
      @Nullable String target,
      @Nullable String weightColumn,
      double maxWeight,
      @Nullable Integer skip,
      @Nullable String comment)
      implements Serializable {
    EdgeLines lines(String head) throws IOException {
      EdgeListOptions options = new EdgeListOptions().flow(flow).skip(skip).comment(comment);
      if (source != null && target != null) {
        options.columns(source, target);
      }
      return new EdgeLines(
          head, weightColumn == null ? options : options.weights(weightColumn, maxWeight));
    }
  }

  private TextEdges() {}

  /** Arcs as influence flows, persisted. Names become integers if all are written as such. */
  static Dataset<Row> read(InputFiles files, Reading reading, Consumer<String> notes)
      throws IOException {
    SparkSession session = files.session();
    JavaRDD<Tuple2<Long, String>> file = files.lines();
    JavaRDD<String> text = file.map(Tuple2::_2);
    List<Tuple2<Integer, String>> heads =
        text.mapPartitionsWithIndex(
                (part, lines) ->
                    Stream.of(
                            new Tuple2<>(
                                part, Tasks.stream(lines).limit(HEAD_LINES).collect(joining("\n"))))
                        .filter(start -> !start._2().isBlank())
                        .iterator(),
                false)
            .take(1);
    int headPart = heads.isEmpty() ? 0 : heads.get(0)._1();
    String head = heads.isEmpty() ? "" : heads.get(0)._2();
    head.lines().limit(1).filter(line -> line.indexOf(0) >= 0).forEach(TextEdges::requireText);
    EdgeLines layout = reading.lines(head);
    layout.notes().forEach(notes);
    var first = layout.first();
    long above = first == null ? 0 : first.line().number();
    Dataset<Row> all =
        session
            .createDataFrame(
                file.mapPartitionsWithIndex(
                    (part, lines) -> rowsOf(lines, part == headPart, head, reading).iterator(),
                    false),
                SCHEMA)
            .persist(StorageLevel.MEMORY_AND_DISK());
    Dataset<Row> rest = all.filter(col("source").isNotNull());
    Dataset<Row> leftOut = all.filter(col("source").isNull());
    long others = leftOut.count();
    if (others > 0) {
      notes.accept(
          "Left out %s %s, such as %s, as empty, a comment, a title or a header."
              .formatted(
                  others,
                  others == 1 ? "line" : "lines",
                  Line.quote(leftOut.first().getString(1))));
    }
    if (first == null) {
      return withPlainIds(rest);
    }
    if (layout.firstHoldsCounts()
        || (layout.firstIsInDoubt()
            && holdsCounts(first.fields(), first.line(), text, above, rest))) {
      notes.accept("Left out " + first.line() + ", which holds counts.");
      return checked(rest, layout, () -> text.count() - others - 1, reading, notes);
    }
    List<Row> firstRows = rows(layout, first.line().text()).toList();
    if (layout.firstIsInDoubt() && !layout.hasHeader()) {
      requireNoHeader(firstRows.get(0), first.line(), rest);
    }
    return checked(
        session.createDataFrame(firstRows, SCHEMA).union(rest),
        layout,
        () -> text.count() - others,
        reading,
        notes);
  }

  /** Edges alone make the graph, so a declared node without one is counted and not kept. */
  private static Dataset<Row> checked(
      Dataset<Row> edges,
      EdgeLines layout,
      LongSupplier lines,
      Reading reading,
      Consumer<String> notes) {
    Declared declared = reading.skip() == null ? layout.declared() : null;
    if (declared != null) {
      Account account = new Account();
      declared.checkCounts(ends(edges).distinct().count(), lines.getAsLong(), account);
      account.notes().forEach(notes);
    }
    return withPlainIds(edges);
  }

  /**
   * One part's rows, from lines with their offsets. Where a file starts, its title and header are
   * left out; in the part of the head, the first row too.
   */
  private static Stream<Row> rowsOf(
      Iterator<Tuple2<Long, String>> lines, boolean holdsHead, String head, Reading reading)
      throws IOException {
    List<Tuple2<Long, String>> start = new ArrayList<>();
    while (start.size() < HEAD_LINES && lines.hasNext()) {
      start.add(lines.next());
    }
    EdgeLines parser = reading.lines(head);
    long skipped = 0;
    long apart = -1;
    if (!start.isEmpty() && start.get(0)._1() == 0) {
      EdgeLines own = reading.lines(start.stream().map(Tuple2::_2).collect(joining("\n")));
      var first = own.first();
      if (first != null && !own.readsLike(parser)) {
        throw first
            .line()
            .error(
                "is in a file whose columns differ from those of the first. Save them all alike.");
      }
      skipped =
          first == null
              ? start.size()
              : first.line().number() - (holdsHead || own.firstHoldsCounts() ? 0 : 1);
      apart = holdsHead && first != null ? skipped - 1 : -1;
    }
    return Stream.concat(
        start.stream().limit(apart < 0 ? skipped : apart).map(line -> leftOut(line._2())),
        Stream.concat(start.stream().skip(skipped), Tasks.stream(lines))
            .flatMap(line -> rows(parser, line._2())));
  }

  /** A line without an edge is a row without a source, so that it can be counted. */
  private static Row leftOut(String line) {
    return RowFactory.create(null, line, 0.0);
  }

  private static Stream<Row> rows(EdgeLines parser, String line) {
    try {
      EdgeLines.Link link = parser.parse(new Line(0, line.replace("\uFEFF", "")));
      if (link == null) {
        return Stream.of(leftOut(line));
      }
      requireText(line);
      Row forth = RowFactory.create(link.source(), link.target(), link.weight());
      return link.bothWays()
          ? Stream.of(forth, RowFactory.create(link.target(), link.source(), link.weight()))
          : Stream.of(forth);
    } catch (TableException e) {
      throw new InfluenceException("The " + e.getMessage());
    }
  }

  /** Hadoop puts a replacement character for bytes that it cannot read. */
  static void requireText(String line) {
    if (line.indexOf('\uFFFD') >= 0 || line.indexOf(0) >= 0) {
      throw new InfluenceException(
          "The line "
              + Line.quote(line)
              + " is not UTF-8 text. Save the file as that; a packed one must end in .gz or .bz2.");
    }
  }

  /** Whether the first row gives about the numbers of the nodes and of the other lines. */
  private static boolean holdsCounts(
      List<String> fields, Line line, JavaRDD<String> text, long above, Dataset<Row> rest) {
    if (fields.size() < 2
        || fields.size() > 3
        || !fields.stream().allMatch(field -> field.matches("\\d{1,17}"))) {
      return false;
    }
    long lines = text.filter(other -> !other.isBlank()).count() - above;
    String statedLines = fields.get(fields.size() - 1);
    if (!isNear(statedLines, lines)) {
      return false;
    }
    // Nodes without an edge are counted too.
    long nodes = ends(rest).distinct().count();
    if (!isNear(fields.get(0), nodes)
        && (Long.parseLong(statedLines) != lines || Long.parseLong(fields.get(0)) < nodes)) {
      return false;
    }
    if (lines < LONG_FILE) {
      throw doubt(line, "the counts of nodes and edges");
    }
    return true;
  }

  /** Words that occur nowhere else, in a file whose names recur, may be titles. */
  private static void requireNoHeader(Row first, Line line, Dataset<Row> rest) {
    List<String> words = List.of(first.getString(0), first.getString(1));
    // pandas titles its columns 0 and 1 unless it is given names.
    boolean likeTitles =
        words.stream().noneMatch(word -> word.matches("\\d+"))
            || Set.copyOf(words).equals(Set.of("0", "1"));
    if (likeTitles
        && ends(rest).filter(col("id").isInCollection(words)).isEmpty()
        && ends(rest).distinct().count() < ends(rest).count()) {
      throw doubt(line, "a header, since its names occur nowhere else");
    }
  }

  private static TableException doubt(Line line, String other) {
    return Readings.rowOr(line, "an edge", other);
  }

  private static boolean isNear(String stated, long found) {
    return Math.abs(Long.parseLong(stated) - found) <= COUNT_TOLERANCE * (double) found;
  }

  private static Dataset<Row> withPlainIds(Dataset<Row> edges) {
    if (!ends(edges).filter(not(col("id").rlike("^(0|[1-9][0-9]{0,17})$"))).isEmpty()) {
      return edges;
    }
    return edges.select(
        col("source").cast(DataTypes.LongType),
        col("target").cast(DataTypes.LongType),
        col("weight"));
  }

  private static Dataset<Row> ends(Dataset<Row> edges) {
    return edges.select(explode(array(col("source"), col("target"))).as("id"));
  }
}
