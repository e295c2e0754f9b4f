package influence.formats.edgelist;

import influence.formats.column.ColumnSample;
import influence.formats.table.Row;
import java.util.regex.Pattern;

/** Knows the column in the middle of {@code ann KNOWS bob}, which holds no nodes. */
final class Relations {
  /** What stands between the two nodes in the SIF files of Cytoscape. */
  private static final Pattern SIF = Pattern.compile("pp|pd|pr|rc|cr|gl|pm|mp|interacts[ _]?with");

  private static final Pattern NAME =
      Pattern.compile(
          "(?i):?(knows|follows|likes|trusts|cites|calls|mentions|retweets|influences|emails|friends?|colleague|family|spouse"
              + "|(is|has)[ _].+|\\w+[ _](with|to|of|by|for))|[-=]+>|--+|\\[:.+]|\\{.*}");
  private static final Pattern TITLE =
      Pattern.compile(
          "(edge|rel(ation(ship)?)?)?type|rel(ation(ship)?)?|predicate|interaction|verb");

  /** Graphs have few kinds of relation, each a word or two that is not written as a name is. */
  private static final int MOST_KINDS = 8;

  private static final Pattern WORDS =
      Pattern.compile("\\p{Ll}{2}[\\p{L}_-]*( \\p{Ll}+){0,2}|[\\p{Lu}_]{3,}");

  private static final Pattern VERB = Pattern.compile("\\p{Ll}{3,}(?<![aiuos])s|_\\w+");

  private Relations() {}

  static boolean isTitle(Row header, int column) {
    return TITLE.matcher(header.word(column)).matches();
  }

  static boolean isSif(ColumnSample middle) {
    return allMatch(middle, SIF);
  }

  /** Whether its title or its words show it. */
  static boolean surelyBetween(
      ColumnSample before, ColumnSample middle, ColumnSample after, boolean titled) {
    return isSif(middle)
        || (standsApart(before, middle, after) && (titled || allMatch(middle, NAME)));
  }

  /** Whether only its few words suggest it. */
  static boolean perhapsBetween(ColumnSample before, ColumnSample middle, ColumnSample after) {
    boolean few = middle.distinct().size() < Math.min(MOST_KINDS, after.distinct().size());
    boolean amidIds =
        before.kind() != ColumnSample.Kind.TEXT && before.isLike(after) && !middle.isUnique();
    return standsApart(before, middle, after)
        && (amidIds || allMatch(middle, VERB) || (few && allMatch(middle, WORDS)));
  }

  private static boolean standsApart(ColumnSample before, ColumnSample middle, ColumnSample after) {
    return middle.kind() == ColumnSample.Kind.TEXT
        && before.kind() == after.kind()
        && !after.values().isEmpty()
        && middle.shared(before) + middle.shared(after) == 0;
  }

  private static boolean allMatch(ColumnSample column, Pattern form) {
    return !column.values().isEmpty()
        && column.distinct().stream().allMatch(form.asMatchPredicate());
  }
}
