package influence.cli.edgelist;

import influence.cli.table.Row;
import influence.cli.table.TableException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the comments above a table say of it: those of Matrix Market, KONECT and SNAP. */
record Preface(List<String> lines) {
  private static final String MATRIX_MARKET = "%+\\s*MatrixMarket\\s+matrix\\s+";

  /** Its first row then holds counts. */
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

  /** Refuses what is no list of edges within one set of nodes. */
  void requireOneSetOfNodes(@Nullable Row first) {
    if (has(MATRIX_MARKET + "array.*")) {
      throw new TableException(
          "this is a dense Matrix Market file. Save it in the coordinate format.");
    }
    if (has("%\\s*bip\\b.*")
        || (isMatrixMarket() && first != null && !first.field(0).equals(first.field(1)))) {
      throw new TableException(
          "this graph is bipartite, so a number means one node in the first column and another in the second. Give the two sides different names, and pass --columns 1,2.");
    }
  }

  private boolean has(String form) {
    return lines.stream().anyMatch(line -> Row.clean(line).matches("(?i)" + form));
  }
}
