package influence.cli.actionlog;

import influence.cli.table.Row;
import influence.cli.table.Table;
import influence.cli.time.DateText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a log has its users, items and times, from 0. */
record ActionColumns(int user, int item, int time) {
  static final String REMEDY = "title the columns user, item and time";

  /** These win over the other titles, so that the remedy always works. */
  private static final List<Pattern> PLAIN_TITLES =
      List.of(
          Pattern.compile("user"),
          Pattern.compile("item"),
          Pattern.compile("date|time|datetime|timestamp"));

  private static final List<Pattern> TITLES =
      List.of(
          Pattern.compile(
              "(user|customer|person|member|actor|node|account|buyer|client|reviewer|visitor|who)"
                  + "(id|name)?"),
          Pattern.compile(
              "(item|product|sku|article|book|movie|song|video|post|story|topic|tag|hashtag|url"
                  + "|content|cascade|what)(id|name)?"),
          Pattern.compile(
              "when|at|ts|day|epoch|.*(ed|bought|sent)(at|on)|.*(date|time|timestamp)(utc|ms|ns)?"));

  private static final Pattern AMOUNT =
      Pattern.compile("rating|score|stars|price|amount|quantity|count|weight");

  /** One usual title may be chance; two are a header. */
  static boolean isKnownHeader(Row row) {
    return TITLES.stream().filter(title -> row.columnTitled(title) >= 0).count() >= 2;
  }

  static ActionColumns of(Table table) {
    int first = table.firstColumn();
    int[] usual = {first, first + 1, first + 2};
    Row header = table.header();
    int[] titled = header == null ? new int[] {-1, -1, -1} : titled(header);
    if (Arrays.stream(titled).allMatch(column -> column >= 0)) {
      return new ActionColumns(
          titled[0], titled[1], header == null ? titled[2] : timeColumn(table, header, titled[2]));
    }
    if (header != null
        && IntStream.range(0, 3).anyMatch(at -> titled[at] >= 0 && titled[at] != usual[at])) {
      throw header.line().error("does not show which column is which. Please " + REMEDY + ".");
    }
    if (titled[2] < 0) {
      requireNoRivalTime(table, usual[2]);
    }
    return new ActionColumns(usual[0], usual[1], usual[2]);
  }

  /** Of several titles of times, such as watch_time and created_at, one above dates wins. */
  private static int timeColumn(Table table, Row header, int titled) {
    if (AMOUNT.matcher(header.word(titled)).matches()) {
      throw header
          .line()
          .error(
              "has no column of times, which show who acted first. Please add one, and "
                  + REMEDY
                  + ".");
    }
    if (PLAIN_TITLES.get(2).matcher(header.word(titled)).matches() || table.sample().isEmpty()) {
      return titled;
    }
    Row first = table.sample().get(0);
    return IntStream.range(titled, header.width())
        .filter(
            column ->
                TITLES.get(2).matcher(header.word(column)).matches()
                    && (isDate(first.field(column)) || first.field(column).matches("\\d{10,}")))
        .findFirst()
        .orElse(titled);
  }

  /** In a header of three, the titles that are not known take the remaining roles in order. */
  private static int[] titled(Row header) {
    int[] columns = IntStream.range(0, 3).map(role -> titled(header, role)).toArray();
    if (header.filled() == 3 && Arrays.stream(columns).anyMatch(column -> column >= 0)) {
      for (int role = 0; role < columns.length; role++) {
        for (int column = 0; columns[role] < 0 && column < header.width(); column++) {
          int candidate = column;
          if (!header.field(column).isEmpty()
              && Arrays.stream(columns).noneMatch(taken -> taken == candidate)) {
            columns[role] = column;
          }
        }
      }
    }
    return columns;
  }

  private static int titled(Row header, int role) {
    int plain = header.columnTitled(PLAIN_TITLES.get(role));
    return plain >= 0 ? plain : header.columnTitled(TITLES.get(role));
  }

  /** Many logs are {@code user item rating time}, whose ratings would pass for times. */
  private static void requireNoRivalTime(Table table, int time) {
    List<Row> sample = table.sample();
    if (sample.isEmpty() || isDate(sample.get(0).field(time))) {
      return;
    }
    Row row = sample.get(0);
    for (int rival = time + 1; rival < Math.min(row.width(), table.width()); rival++) {
      if (Row.isNumber(row.field(rival)) || isDate(row.field(rival))) {
        throw row.line()
            .error(
                "could have its time in column %s or %s. In a first line, %s."
                    .formatted(time + 1, rival + 1, REMEDY));
      }
    }
  }

  private static boolean isDate(String field) {
    return DateText.FORM.matcher(field).matches();
  }
}
