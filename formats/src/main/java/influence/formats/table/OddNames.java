package influence.formats.table;

import influence.formats.Account;
import influence.formats.Line;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names are taken as they are written. This speaks up where that is unlikely to be meant. */
public final class OddNames {
  /** A list as Python, JSON or R prints it. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?s)\\[\\s*(['\"].*|[^\\[\\]]*,[^\\[\\]]*|-?\\d+(\\s*,.*)?)?\\s*]|\\{['\"][^:]*}|c\\(.*\\)");

  private static final Pattern DIVIDER = Pattern.compile("\\s*[;,|]\\s*|\\s+");

  private record Form(Pattern pattern, String warning) {
    Form(String pattern, String warning) {
      this(Pattern.compile(pattern), warning);
    }
  }

  private static final String SEVERAL =
      "counts as one %s. If it stands for several, write a line for each.";
  private static final String AS_TEXT =
      " Different ones may have become the same %s. Save the column as text.";

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "NA|NaN|nan|NULL|null|None|N/A|n/a|<NA>|\\\\N|\\[deleted]",
              "counts as one %s. If it stands for a missing value, remove those lines."),
          new Form("[^@]*+@[^;,@\\s]++[;,\\s][^@]*+@.*", SEVERAL),
          new Form(
              "[^:\\s]+:( \\[.*)?",
              "counts as one %s. If each line is a name, a colon and a list, write it as in ann: bob cy, and pass --adjacency."),
          new Form(
              "\\{.*:.*}",
              "counts as one %s, under this whole text. Save one property that names it."),
          new Form(
              "\\d([.,]\\d{1,14})?[Ee]\\+\\d\\d|[1-9]\\d{14}0{3,}",
              "looks like an id that a spreadsheet has rounded." + AS_TEXT),
          new Form(
              "\\d\\d?-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)",
              "looks like a name that a spreadsheet took for a date." + AS_TEXT),
          new Form(
              ".*(\uFFFD|\u00C3[\u0080-\u00BF]).*|\\?[? ]+",
              "has letters that were lost in another encoding. Different ones may have become the same %s. Save the original as UTF-8."));

  private OddNames() {}

  /** The noun is for messages, such as "node". */
  public static void warn(Set<String> names, String noun, Account account) {
    List<String> odd =
        names.stream().filter(name -> name.length() > 17 || !Row.isDigits(name)).toList();
    for (Form form : FORMS) {
      warn(odd, form.pattern.asMatchPredicate(), form.warning.formatted(noun), account);
    }
    warn(odd, name -> isCompound(name, names), SEVERAL.formatted(noun), account);
    Set<String> spellings = new HashSet<>();
    warn(
        odd,
        name ->
            !plain(name).equals(name)
                && (names.contains(plain(name)) || !spellings.add(plain(name))),
        "differs from another "
            + noun
            + " only in its case or a final .0. If they are one, spell them alike.",
        account);
  }

  /** Stops at a list in a column of names, unless the name beside it is written so too. */
  public static void requireNoList(Row row, int one, int other) {
    if (isList(row.field(one)) != isList(row.field(other))) {
      int column = isList(row.field(one)) ? one : other;
      throw row.line()
          .error(
              "has a list in column %s, where one name belongs. Write a line for each of its members."
                  .formatted(column + 1));
    }
  }

  /** The spelling that its variants have in common. */
  public static String plain(String name) {
    return (name.endsWith(".0") ? name.substring(0, name.length() - 2) : name)
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isList(String field) {
    return !field.isEmpty()
        && "]})".indexOf(field.charAt(field.length() - 1)) >= 0
        && LIST.matcher(field).matches();
  }

  /** Other marks than semicolons are common in one name, so there its parts must be names too. */
  private static boolean isCompound(String name, Set<String> names) {
    if (name.indexOf('@') >= 0 || name.chars().noneMatch(c -> " ;,|".indexOf(c) >= 0)) {
      return false;
    }
    List<String> parts = List.of(DIVIDER.split(name, -1));
    return name.matches("[^&]*;.*")
        || (names.containsAll(parts) && (name.equals(plain(name)) || name.matches(".*[,|].*")));
  }

  private static void warn(
      List<String> names, Predicate<String> test, String warning, Account account) {
    names.stream()
        .filter(test)
        .min(Comparator.naturalOrder())
        .ifPresent(name -> account.warn(Line.quote(name) + " " + warning));
  }
}
