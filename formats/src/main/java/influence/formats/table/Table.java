package influence.formats.table;

import influence.formats.Account;
import influence.formats.Line;
import influence.formats.TableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file below its title and header, read once. */
public final class Table {
  private final Account account = new Account();
  private final Comments comments;
  private final Schema schema;
  private final Rows rows;
  private final List<Row> head = new ArrayList<>();
  private final boolean fromBrowser;
  private final Layout layout;

  /** What could be titles in a comment, if the table has none of its own. */
  private final @Nullable Row commented;

  private final @Nullable Row header;
  private int position;

  /** What a row starts with. */
  public enum Start {
    NODE,
    /** A node, before any number of others. */
    LIST,
    OTHER
  }

  /** Reads ahead far enough to infer the layout. */
  public Table(TextFile file, Schema schema, TableOptions options) throws IOException {
    this.schema = schema;
    comments = new Comments(options.comment(), schema.rowNoun());
    rows = new Rows(file, comments, schema, options, account);
    Row row;
    while (head.size() < Rows.HEAD_SIZE && (row = rows.next()) != null) {
      head.add(row);
    }
    fromBrowser =
        rows.separator() == Separator.COMMA && options.findPreamble() && BrowserCsv.wrote(head);
    if (fromBrowser) {
      head.replaceAll(BrowserCsv::plain);
      account.say(
          "Texts have a second pair of quotes, as Neo4j Browser saves them, which was taken off.");
      layout = new Layout(1, head.get(0), 0, Math.max(2, head.get(0).width()));
    } else {
      layout = Layout.of(head, rows.separator(), schema, options.findPreamble());
    }
    position = layout.preamble();
    head.subList(0, position)
        .forEach(title -> account.leaveOut(title.line(), Account.Reason.TITLE));
    commented =
        layout.header() == null && options.findPreamble()
            ? CommentedHeader.of(rows.preface(), rows.separator(), layout.width(), schema)
            : null;
    boolean obeyed = commented != null && schema.knownHeader().test(commented);
    header = obeyed ? commented : layout.header();
    if (obeyed && header != null) {
      account.say("The comment in line " + header.line().number() + " is the header.");
    }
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

  public Account account() {
    return account;
  }

  /** The comments above the table. */
  public List<Line> preface() {
    return rows.preface();
  }

  /** From a row of its own, or from a comment with the usual titles. */
  public @Nullable Row header() {
    return header;
  }

  /** A comment that has a word for each column, whether or not it is the header. */
  public @Nullable Row commentedTitles() {
    return commented;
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
    return head.stream().skip(layout.preamble()).filter(row -> !repeatsHeader(row)).toList();
  }

  /** The next row of data. Files that were joined repeat their header, which is passed over. */
  public @Nullable Row next() throws IOException {
    while (true) {
      Row row = position < head.size() ? head.get(position++) : plain(rows.next());
      if (row == null || !repeatsHeader(row)) {
        return row;
      }
      account.leaveOut(row.line(), Account.Reason.TITLE);
    }
  }

  private @Nullable Row plain(@Nullable Row row) {
    return row != null && fromBrowser ? BrowserCsv.plain(row) : row;
  }

  /**
   * A line from anywhere in the file as a row; null if it is blank, a comment or the header again.
   */
  public @Nullable Row split(Line line) {
    Row row = plain(rows.split(line));
    return row == null || repeatsHeader(row) ? null : row;
  }

  private boolean repeatsHeader(Row row) {
    return layout.header() != null && row.fields().equals(head.get(layout.preamble() - 1).fields());
  }

  /** Whether the row's fields may have slipped. Only spaces cannot mark an empty field. */
  public boolean isMisshapen(Row row) {
    return row.width() > width() || (spaced() && row.width() < width());
  }

  /** From here on, a comment that could be a row stops the run, as does any earlier one. */
  public void expect(Start start) {
    comments.compareWith(new Shape(this, rows::fieldsOf, schema, start));
  }

  /** Completes and notes the reader's sentence on its columns. */
  public void sayColumns(String columns) {
    account.say(
        "%s of %s, separated by %ss.".formatted(columns, width(), rows.separator().flagValue()));
  }

  /** Makes something of a file's bytes. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(InputStream in) throws IOException;
  }
}
