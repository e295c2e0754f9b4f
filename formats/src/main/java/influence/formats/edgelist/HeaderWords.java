package influence.formats.edgelist;

import static java.util.stream.Collectors.joining;

import influence.formats.table.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the usual titles say about their columns. */
final class HeaderWords {
  private static final String SUFFIX = "(node|user|vertex|account)?(id|name|e?mail|addr|address)?";

  /** Titles that go together. The last two also serve for spans of time. */
  private static final List<Couple> COUPLES =
      List.of(
          new Couple("source|src", "target|tgt|dst|dest|destination", false),
          new Couple("sender", "receiver|recipient", false),
          new Couple("follower", "followee|followed", false),
          new Couple("origin", "dest|destination", false),
          new Couple("influencer", "influenced", false),
          new Couple("from", "to", true),
          new Couple("start", "end", true));

  private static final Couple ANY =
      new Couple(
          COUPLES.stream().map(Couple::source).collect(joining("|")),
          COUPLES.stream().map(Couple::target).collect(joining("|")),
          true);
  private static final Pattern LISTENER =
      Pattern.compile("(follower|subscriber|fan|retweeter|citing|truster|trustor)" + SUFFIX);
  private static final Pattern SPEAKER =
      Pattern.compile("(followee|followed|retweeted|cited|trustee|trusted)" + SUFFIX);

  /** Beside a user, these name whom that user follows. */
  private static final Pattern FOLLOWS = Pattern.compile("(follows|following)" + SUFFIX);

  private static final Pattern USER = Pattern.compile("(user|account)(id|name)?");
  private static final Pattern NO_NODES =
      Pattern.compile(
          "time|timestamp|date|datetime|t|ts|year|weight|rating|probability|index|row|unnamed\\d+|(edge|message|row)id");

  /** The titles of a Cypher result, such as a.name and id(b). */
  private static final Pattern RETURNED =
      Pattern.compile(
          "\\w+\\.((user|screen_?)?[nN]ame|id|\\w+(Id|_id)|email|title)|(id|elementId)\\(\\w+\\)");

  /** Neo4j's importer numbers the nodes of each such space on their own. */
  private static final Pattern ID_SPACE = Pattern.compile(".*:(?:START|END)_ID\\((.+)\\)");

  private record Couple(String source, String target, boolean weak) {
    Optional<NodeColumns.Pair> in(Row row) {
      int from = row.columnTitled(Pattern.compile("(" + source + ")" + SUFFIX));
      int to = row.columnTitled(Pattern.compile("(" + target + ")" + SUFFIX));
      return from < 0 || to < 0 ? Optional.empty() : Optional.of(new NodeColumns.Pair(from, to));
    }
  }

  private HeaderWords() {}

  static boolean isHeader(Row row) {
    return ANY.in(row).isPresent()
        || row.fields().stream().filter(RETURNED.asMatchPredicate()).count() >= 2
        || Stream.of(LISTENER, SPEAKER, FOLLOWS, USER)
                .filter(title -> row.columnTitled(title) >= 0)
                .count()
            >= 2;
  }

  /** The first two columns that a Cypher result has of one such property, if no third has it. */
  static Optional<NodeColumns.Pair> returned(Row header) {
    Map<String, List<Integer>> columns =
        IntStream.range(0, header.width())
            .filter(column -> RETURNED.matcher(header.field(column)).matches())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    column -> header.field(column).replaceAll("^\\w+\\.|\\(.*", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return columns.values().stream()
        .filter(both -> both.size() == 2)
        .findFirst()
        .map(both -> new NodeColumns.Pair(both.get(0), both.get(1)));
  }

  /** Whether the titles put the two nodes into different spaces of ids. */
  static boolean namesTwoSpaces(Row header, NodeColumns.Pair pair) {
    Matcher source = ID_SPACE.matcher(header.field(pair.source()));
    Matcher target = ID_SPACE.matcher(header.field(pair.target()));
    return source.matches() && target.matches() && !source.group(1).equals(target.group(1));
  }

  /** The columns whose titles go together, either firmly or weakly. */
  static List<NodeColumns.Pair> couples(Row header, boolean weak) {
    List<NodeColumns.Pair> found =
        COUPLES.stream()
            .filter(couple -> couple.weak == weak)
            .flatMap(couple -> couple.in(header).stream())
            .toList();
    return weak && found.isEmpty() ? ANY.in(header).stream().toList() : found;
  }

  /** Whether the titles say that the first node follows the second, and so is influenced by it. */
  static boolean flowsBack(Row header, Columns columns) {
    String source = header.word(columns.source());
    String target = header.word(columns.target());
    return LISTENER.matcher(source).matches()
        || SPEAKER.matcher(target).matches()
        || (FOLLOWS.matcher(target).matches() && !SPEAKER.matcher(source).matches());
  }

  static boolean holdsNoNodes(Row header, int column) {
    return NO_NODES.matcher(header.word(column)).matches();
  }

  static boolean namesTime(Row header, int column) {
    return header.word(column).matches("time|timestamp|date|datetime|t|ts|year");
  }

  static boolean namesPeople(Row header, int column) {
    return Stream.of(LISTENER, SPEAKER, FOLLOWS, USER)
        .anyMatch(title -> title.matcher(header.word(column)).matches());
  }

  /** The first columns with any title of a source and of a target. */
  static Optional<NodeColumns.Pair> firstOfAny(Row header) {
    return ANY.in(header);
  }
}
