package influence.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file below its title and header, read once. */
public final class Table {
  private final Comments comments;
  private final Rows rows;
  private final List<Row> head = new ArrayList<>();
  private final Layout layout;
  private int position;

  /** Reads ahead far enough to infer the layout. */
  public Table(TextFile file, Schema schema, TableOptions options) throws IOException {
    comments = new Comments(options.comment(), schema.rowNoun());
    rows = new Rows(file, comments, schema, options);
    Row row;
    while (head.size() < Rows.HEAD_SIZE && (row = rows.next()) != null) {
      head.add(row);
    }
    layout = Layout.of(head, rows.separator(), schema, options.findPreamble());
    position = layout.preamble();
  }

  /**
   * Opens a file for a reader.
   *
   * @throws TableException with the file's name, if it is missing, malformed or ambiguous
   */
  public static <T> T read(Path file, Reader<T> reader) {
    try (InputStream in = Files.newInputStream(file)) {
      return reader.read(in);
    } catch (NoSuchFileException e) {
      throw new TableException(file + ": there is no such file. Check the path.", e);
    } catch (IOException e) {
      throw new TableException(
          "%s: cannot be read (%s). Check that it is a whole, readable file."
              .formatted(file, e.getMessage() == null ? "it ends early" : e.getMessage()),
          e);
    } catch (TableException e) {
      throw new TableException(file + ": " + e.getMessage(), e);
    }
  }

  /** The comments above the table. */
  public List<String> preface() {
    return rows.preface();
  }

  public @Nullable Row header() {
    return layout.header();
  }

  /** Where the table starts: in a sheet, or beside row numbers, that need not be column 0. */
  public int firstColumn() {
    return layout.firstColumn();
  }

  /** The number of fields that a row should have. */
  public int width() {
    return layout.width();
  }

  public boolean spaced() {
    return rows.separator() == Separator.SPACE;
  }

  /** The first rows of data, which {@link #next} still gives. */
  public List<Row> sample() {
    return List.copyOf(head.subList(layout.preamble(), head.size()));
  }

  /** The next row of data. Files that were joined repeat their header, which is passed over. */
  public @Nullable Row next() throws IOException {
    Row row;
    do {
      row = position < head.size() ? head.get(position++) : rows.next();
    } while (row != null && repeatsHeader(row));
    return row;
  }

  /**
   * A line from anywhere in the file as a row; null if it is blank, a comment or the header again.
   */
  public @Nullable Row split(Line line) {
    Row row = rows.split(line);
    return row == null || repeatsHeader(row) ? null : row;
  }

  private boolean repeatsHeader(Row row) {
    return layout.header() != null && row.fields().equals(head.get(layout.preamble() - 1).fields());
  }

  /** Whether the row's fields may have slipped. Only spaces cannot mark an empty field. */
  public boolean isMisshapen(Row row) {
    return row.width() > width() || (spaced() && row.width() < width());
  }

  /** To be called at the end, with the names that were read: comments may have been rows. */
  public void requireUnambiguousComments(Collection<String> names) {
    comments.requireUnambiguous(names);
  }

  /** What was left out, then the reader's sentence on its columns, which this completes. */
  public List<String> notes(String columns) {
    List<String> notes = new ArrayList<>();
    for (Row row : head.subList(0, layout.preamble())) {
      notes.add("Left out " + row.line() + " as a title or header.");
    }
    notes.add(
        "%s of %s, separated by %ss.".formatted(columns, width(), rows.separator().flagValue()));
    return notes;
  }

  /** Makes something of a file's bytes. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(InputStream in) throws IOException;
  }
}
