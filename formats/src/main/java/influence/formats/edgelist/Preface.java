package influence.formats.edgelist;

import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.table.Row;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the comments above a table say of it: those of Matrix Market, KONECT and SNAP. */
record Preface(List<Line> lines) {
  private static final String MATRIX_MARKET = "%+\\s*MatrixMarket\\s+matrix\\s+";
  private static final String NODES = "(?<nodes>\\d{1,17})";
  private static final String EDGES = "(?<edges>\\d{1,17})";
  private static final String ROWS_COLUMNS_ENTRIES = NODES + "\\s+\\k<nodes>\\s+" + EDGES;

  boolean isMatrixMarket() {
    return has(MATRIX_MARKET + "coordinate.*");
  }

  boolean isKonect() {
    return has("%\\s*(a?sym|bip)\\s+\\w+");
  }

  boolean isUndirected() {
    return has(
        MATRIX_MARKET
            + ".*(symmetric|hermitian).*|%\\s*(sym|bip)\\b.*|#\\s*undirected( graph\\b.*)?");
  }

  /** Whether a comment of no known form speaks of that. */
  boolean mentionsUndirected() {
    return !isUndirected() && has(".*\\bundirected\\b.*");
  }

  /** Matrix Market's first row does, unless the counts were made a comment. */
  boolean firstHoldsCounts(Row first) {
    Declared commented = counts();
    Declared own = counts(first);
    return isMatrixMarket()
        && first.width() == 3
        && (commented == null
            || (own != null
                && own.nodes() == commented.nodes()
                && own.edges() == commented.edges()));
  }

  /** The counts of Matrix Market's first row; null if it is none. */
  @Nullable Declared counts(Row first) {
    return declared(first.line(), String.join(" ", first.fields()), ROWS_COLUMNS_ENTRIES);
  }

  /** The counts in a comment; null if there are none. */
  @Nullable Declared counts() {
    String form;
    if (isMatrixMarket()) {
      form = "%+\\s*" + ROWS_COLUMNS_ENTRIES;
    } else if (isKonect()) {
      form = "%\\s*" + EDGES + "\\s+" + NODES + "\\s+\\k<nodes>";
    } else {
      form = "(?i)[#%]\\s*(nodes|vertices):?\\s*" + NODES + ",?\\s+edges:?\\s*" + EDGES;
    }
    return lines.stream()
        .map(line -> declared(line, Row.clean(line.text()), form))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Declared declared(Line line, String text, String form) {
    Matcher counts = Pattern.compile(form).matcher(text);
    if (!counts.matches()) {
      return null;
    }
    return new Declared(
        line,
        Long.parseLong(counts.group("nodes")),
        Long.parseLong(counts.group("edges")),
        /* numbered= */ isMatrixMarket() || isKonect(),
        /* binding= */ isMatrixMarket());
  }

  /** Refuses what is no list of edges within one set of nodes. */
  void requireOneSetOfNodes(@Nullable Row first) {
    if (has(MATRIX_MARKET + "array.*")) {
      throw new TableException(
          "this is a dense Matrix Market file. Save it in the coordinate format.");
    }
    if (has("%\\s*bip\\b.*")
        || (first != null && firstHoldsCounts(first) && counts(first) == null)) {
      throw new TableException(
          "this graph is bipartite, so a number means one node in the first column and another in the second. Give the two sides different names, and pass --columns 1,2.");
    }
  }

  private boolean has(String form) {
    return lines.stream().anyMatch(line -> Row.clean(line.text()).matches("(?i)" + form));
  }
}
