package influence.formats.table;

import influence.formats.Account;
import influence.formats.Line;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's rows, without the skipped lines, comments and empty rows. */
final class Rows {
  static final int HEAD_SIZE = 200;
  private static final int MOST_LINES_IN_A_ROW = 50;

  private final TextFile file;
  private final Comments comments;
  private final int skip;
  private final @Nullable Phrases phrases;
  private final Deque<Line> readAhead = new ArrayDeque<>();
  private final Account account;
  private final List<Line> preface = new ArrayList<>();
  private final Separator separator;
  private boolean started;

  /** Whether the table stands in a box, as cypher-shell prints it, with remarks below. */
  private boolean boxed;

  Rows(TextFile file, Comments comments, Schema schema, TableOptions options, Account account)
      throws IOException {
    this.file = file;
    this.account = account;
    this.comments = comments;
    this.skip = options.skip() == null ? 0 : options.skip();
    this.phrases = schema.phrase() == null ? null : new Phrases(schema.phrase());
    Separator declared = options.separator();
    Line line;
    while (readAhead.size() < HEAD_SIZE && (line = nextInFile()) != null) {
      Separator hint = readAhead.isEmpty() ? excelHint(line) : null;
      if (hint == null) {
        readAhead.add(line);
      } else {
        account.leaveOut(line, Account.Reason.TITLE);
        declared = declared == null ? hint : declared;
      }
    }
    separator = declared != null ? declared : guess(schema);
  }

  private Separator guess(Schema schema) {
    List<Line> lines =
        readAhead.stream().map(line -> phrases == null ? line : phrases.masked(line)).toList();
    return SeparatorGuess.from(lines, schema.separatorsByFlag());
  }

  Separator separator() {
    return separator;
  }

  /** The first of the lines before any row: comments, and those that were skipped. */
  List<Line> preface() {
    return preface;
  }

  @Nullable Row next() throws IOException {
    for (Line line = nextLine(); line != null; line = nextLine()) {
      Row row = separator.split(line);
      for (int lines = 1; row.openQuote(); lines++) {
        Line more = lines < MOST_LINES_IN_A_ROW ? nextLine() : null;
        if (more == null) {
          throw line.error("opens a quote that is never closed. Close it, or remove it.");
        }
        row = separator.split(new Line(line.number(), row.line().text() + "\n" + more.text()));
      }
      if (row.width() > 0) {
        return joined(row);
      }
      account.leaveOut(line, Account.Reason.EMPTY);
    }
    return null;
  }

  /** The fields of any line, a comment too. */
  Row fieldsOf(Line line) {
    return joined(separator.split(line));
  }

  private Row joined(Row row) {
    return phrases != null && separator == Separator.SPACE ? phrases.joined(row) : row;
  }

  /** A line on its own; null if it holds no row. */
  @Nullable Row split(Line line) {
    if (isEmptyRow(line.text()) || comments.isComment(line)) {
      return null;
    }
    Row row = separator.split(line);
    if (row.openQuote()) {
      throw line.error("opens a quote that it does not close. Close it, or remove the line break.");
    }
    return row.width() > 0 ? row : null;
  }

  private @Nullable Line nextLine() throws IOException {
    return readAhead.isEmpty() ? nextInFile() : readAhead.poll();
  }

  private @Nullable Line nextInFile() throws IOException {
    for (Line line = file.next(); line != null; line = file.next()) {
      if (line.number() <= skip) {
        account.leaveOut(line, Account.Reason.SKIPPED);
      } else if (isEmptyRow(line.text())) {
        account.leaveOut(line, Account.Reason.EMPTY);
        boxed |= !started && line.text().startsWith("+--");
      } else if (boxed && !line.text().startsWith("|")) {
        account.leaveOut(line, Account.Reason.TITLE);
      } else if (comments.isComment(line)) {
        account.leaveOut(line, Account.Reason.COMMENT);
      } else {
        started = true;
        return file.requireText(line);
      }
      if (!started && preface.size() < HEAD_SIZE) {
        preface.add(line);
      }
    }
    return null;
  }

  /** Sheets save an empty row as bare separators, and printed tables rule lines with dashes. */
  private static boolean isEmptyRow(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (" \t,;|-=".indexOf(c) < 0 && !((c == '+' || c == ':') && text.contains("---"))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Separator excelHint(Line line) {
    for (Separator candidate : Separator.values()) {
      if (line.text().equalsIgnoreCase("sep=" + candidate.symbol)) {
        return candidate;
      }
    }
    return null;
  }
}
