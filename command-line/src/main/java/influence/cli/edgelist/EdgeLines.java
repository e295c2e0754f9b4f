package influence.cli.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.cli.table.Format;
import influence.cli.table.Line;
import influence.cli.table.Row;
import influence.cli.table.TableException;
import influence.cli.table.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of an edge list one by one, for those who share a file. Its first lines give the
 * layout, as they do for {@link EdgeListReader}.
 */
public final class EdgeLines {
  private final TableEdges table;
  private final boolean obeysFile;
  private final @Nullable Flow flow;

  /** A name for each first character that a comment might have too. */
  private final Map<Character, String> oddNames = new HashMap<>();

  /** From {@code source} to {@code target}, as influence flows. */
  public record Link(String source, String target, double weight, boolean bothWays) {}

  /** The options may name no column of times. */
  public EdgeLines(String head, EdgeListOptions options) throws IOException {
    TextFile file = new TextFile(new ByteArrayInputStream(head.getBytes(UTF_8)), null);
    Format format = Format.of(file);
    if (format != Format.TABLE) {
      throw new TableException(
          "this is " + format + ", which cannot be read in parts. Save it as CSV or Parquet.");
    }
    table = TableEdges.of(file, options);
    obeysFile = options.flow == null;
    flow = obeysFile && table.flowsBack() ? Flow.REVERSE : options.flow;
  }

  /** The first row below any title and header; null if there is none. */
  public @Nullable Row first() {
    List<Row> sample = table.table.sample();
    return sample.isEmpty() ? null : sample.get(0);
  }

  /** Whether only the whole file shows if the first row is an edge. */
  public boolean firstIsInDoubt() {
    return table.firstInDoubt;
  }

  /** Whether the format says that the first row holds counts. */
  public boolean firstHoldsCounts() {
    return table.firstInDoubt && table.preface.isMatrixMarket();
  }

  public boolean hasHeader() {
    return table.table.header() != null;
  }

  /** Whether both take their edges from the same columns, in the same direction. */
  public boolean readsLike(EdgeLines other) {
    return table.columns.equals(other.table.columns) && flow == other.flow;
  }

  /** What was left out, and which columns are read. */
  public List<String> notes() {
    return table.table.notes(
        "Edges run from column %s to column %s"
            .formatted(table.columns.source() + 1, table.columns.target() + 1));
  }

  /** Null for a line that holds no edge, such as a comment. */
  public @Nullable Link parse(Line line) {
    Row row = table.table.split(line);
    Edges.Edge edge = row == null ? null : table.parse(row);
    if (edge != null && !Character.isLetterOrDigit(edge.target().charAt(0))) {
      oddNames.putIfAbsent(edge.target().charAt(0), edge.target());
    }
    if (!oddNames.isEmpty()) {
      table.table.requireUnambiguousComments(oddNames.values());
    }
    if (edge == null) {
      return null;
    }
    boolean back = flow == Flow.REVERSE;
    return new Link(
        back ? edge.target() : edge.source(),
        back ? edge.source() : edge.target(),
        edge.weight(),
        obeysFile ? edge.undirected() : flow == Flow.UNDIRECTED);
  }
}
