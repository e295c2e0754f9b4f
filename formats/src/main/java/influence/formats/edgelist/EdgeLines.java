package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.table.Format;
import influence.formats.table.Row;
import influence.formats.table.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of an edge list one by one, for those who share a file. Its first lines give the
 * layout, as they do for {@link EdgeListReader}.
 */
public final class EdgeLines {
  private final TableEdges table;
  private final List<String> notes;
  private final boolean obeysFile;
  private final @Nullable Flow flow;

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
    table.parser.show(
        table.table.sample().stream().skip(firstHoldsCounts() ? 1 : 0).findFirst().orElse(null));
    notes = table.table.account().choices();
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
    Row first = first();
    return table.firstInDoubt && first != null && table.preface.firstHoldsCounts(first);
  }

  public boolean hasHeader() {
    return table.table.header() != null;
  }

  /** Whether both take their edges from the same columns, in the same direction. */
  public boolean readsLike(EdgeLines other) {
    return table.columns.equals(other.table.columns) && flow == other.flow;
  }

  /** Which columns are read, with an example. */
  public List<String> notes() {
    return notes;
  }

  /** What the file says of its size, in a comment or in Matrix Market's first row. */
  public @Nullable Declared declared() {
    Row first = first();
    return first != null && firstHoldsCounts()
        ? table.preface.counts(first)
        : table.preface.counts();
  }

  /** Null for a line that holds no edge, such as a comment. */
  public @Nullable Link parse(Line line) {
    Row row = table.table.split(line);
    Edges.Edge edge = row == null ? null : table.parse(row);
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
