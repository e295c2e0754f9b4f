package influence.formats.time;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time of day and a zone, split into its parts. A pattern finds the parts,
 * since a column must be recognised before it is known which is the day; java.time judges them.
 */
public final class DateText {
  private static final String MONTH =
      Stream.of(Month.values())
          .map(month -> month + "|" + month.name().substring(0, 3))
          .collect(joining("|", "(?=[a-z]{3})(?:", "|SEPT)\\.?"));
  private static final String DAY_NAME =
      "(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?";

  /** Without a comma only before a month's name, since Sun may be a node. */
  private static final String WEEKDAY =
      "(?:%s(?:, {1,2}| (?=(?:\\d\\d? )?%s )))?".formatted(DAY_NAME, MONTH);

  private static final String DAY = "\\d\\d?(?:st|nd|rd|th)?";
  private static final String YEAR = "(?:\\d{4}|\\d\\d)";
  private static final String DATE =
      String.join(
          "|",
          "\\d{4}[-/.](?:\\d\\d?|" + MONTH + ")[-/.]\\d\\d?",
          "\\d{8}(?=T\\d)",
          "\\d\\d?[-/.]\\d\\d?[-/.]" + YEAR,
          "\\d\\d?[-/]?" + MONTH + "[-/]?" + YEAR,
          DAY + "\\.? " + MONTH + ",? \\d{4}",
          "\\d\\d? " + MONTH + " \\d\\d(?= \\d\\d:)",
          MONTH + "[ -]" + DAY + "(?:, ?|[ -])\\d{4}");

  /** 13:05, 13.05.07, T1305 or 1 PM; but not 13.05 or 13, which may be the next column. */
  private static final String CLOCK =
      "(?<hour>\\d\\d?)(?:(?:\\.(?=\\d\\d(?:\\.\\d\\d| ?[ap]m))|:|(?<=T\\d\\d))(?<minute>\\d\\d)"
          + "(?:[:.]?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?|(?= ?[ap]m))"
          + "(?: ?(?<half>[ap])\\.?m\\.?)?";

  private static final String OFFSET = "[-+]\\d\\d:?\\d\\d";
  private static final String ZONE =
      "(?<zone> ?(?:UTC?|GMT)(?:%1$s|[-+]\\d\\d?)?| ?Z| ?%1$s|[-+]\\d\\d)(?: UTC| (?-i:[A-Z]{2,3}T)|\\[[\\w/+-]+])?"
              .formatted(OFFSET)
          + "| ?\\[?(?<region>(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[\\w/-]+)]?"
          + "| (?<abbreviation>(?-i:[A-Z]{1,2}[SD]T|[CEW]ET))";

  /** After an offset, JavaScript and mail headers name its zone in brackets. */
  private static final String USUAL =
      "%s(?<date>%s)(?:(?:T|,? {1,2}| at |(?<=/\\d{4}):)%s(?:(?:%s)(?: \\([^()]{1,60}\\))?)?)?"
          .formatted(WEEKDAY, DATE, CLOCK, ZONE);

  /** C's ctime has the year after the time: so do git, Twitter and Java, each with a zone. */
  private static final String CTIME =
      "%s (?<monthAndDay>%s {1,2}\\d\\d?) (?<clock>\\d\\d:\\d\\d:\\d\\d(?: %3$s| [a-z]{3,4})?) (?<year>\\d{4})(?<offset> %3$s)?"
          .formatted(DAY_NAME, MONTH, OFFSET);

  /** Matches what has the form of a date, whether or not the calendar has it. */
  public static final Pattern FORM =
      Pattern.compile(
          "(?<![\\w.])(?:%s|%s)(?!\\w)".formatted(USUAL, CTIME), Pattern.CASE_INSENSITIVE);

  /** The abbreviations that RFC 5322 fixes for mail headers, and their hours behind UTC. */
  private static final Map<String, Integer> MAIL_ZONES =
      Map.of("EDT", 4, "EST", 5, "CDT", 5, "CST", 6, "MDT", 6, "MST", 7, "PDT", 7, "PST", 8);

  private static final Pattern MAIL =
      Pattern.compile("(\\w{3}, {1,2})?\\d\\d? \\w{3} \\d+ [\\d:]+ \\w{3}");

  private static final Pattern PART = Pattern.compile("\\d+|" + MONTH, Pattern.CASE_INSENSITIVE);

  /** Two-digit years run from 1969 to 2068, as in POSIX. */
  private static final int FIRST_SHORT_YEAR = 1969;

  private final Matcher match;
  private final String[] parts;

  private DateText(Matcher match) {
    this.match = match;
    String date = match.group("date");
    parts =
        date.chars().allMatch(Character::isDigit)
            ? new String[] {date.substring(0, 4), date.substring(4, 6), date.substring(6)}
            : PART.matcher(date).results().map(part -> part.group()).toArray(String[]::new);
  }

  /** Null if the text has another form. */
  static @Nullable DateText of(String text) {
    // Newer systems put a narrow no-break space before AM and PM.
    Matcher match = FORM.matcher(text.replace('\u202F', ' '));
    if (!match.matches()) {
      return null;
    }
    if (match.group("year") == null) {
      return new DateText(match);
    }
    return of(
        "%s %s %s%s"
            .formatted(
                match.group("monthAndDay").replace("  ", " "),
                match.group("year"),
                match.group("clock"),
                Objects.requireNonNullElse(match.group("offset"), "")));
  }

  /** Whether only the file's convention tells which part is which. */
  boolean needsOrder() {
    return !yearFirst() && !isName(parts[0]) && (!namesMonth() || parts[2].length() == 2);
  }

  boolean namesMonth() {
    return isName(parts[0]) || isName(parts[1]);
  }

  /** Only then may a two-digit year come first unannounced. */
  boolean hasHyphens() {
    return match.group("date").indexOf('-') >= 0;
  }

  /** Whether the zone is one such as CST or IST, of which the world has several. */
  boolean hasZoneAbbreviation() {
    String letters = match.group("abbreviation");
    return letters != null
        && !(MAIL_ZONES.containsKey(letters) && MAIL.matcher(match.group()).matches());
  }

  /** A LocalDate, LocalDateTime or OffsetDateTime; null if there is no such day, time or zone. */
  @Nullable Temporal read(DateOrder order) {
    try {
      LocalDate date = date(order);
      if (match.group("hour") == null) {
        return date;
      }
      LocalDateTime local = atClock(date);
      Integer behind = MAIL_ZONES.get(Objects.requireNonNullElse(match.group("abbreviation"), ""));
      if (behind != null) {
        return local.atOffset(ZoneOffset.ofHours(-behind));
      }
      String zone = match.group("zone");
      String id = zone == null ? match.group("region") : zone.strip().toUpperCase(Locale.ROOT);
      return id == null ? local : local.atZone(ZoneId.of(id)).toOffsetDateTime();
    } catch (DateTimeException e) {
      return null;
    }
  }

  private LocalDate date(DateOrder order) {
    if (yearFirst() || (needsOrder() && order == DateOrder.YMD)) {
      return LocalDate.of(year(parts[0]), month(parts[1]), number(parts[2]));
    }
    boolean monthFirst = namesMonth() ? isName(parts[0]) : order == DateOrder.MDY;
    return LocalDate.of(
        year(parts[2]), month(parts[monthFirst ? 0 : 1]), number(parts[monthFirst ? 1 : 0]));
  }

  static int year(String digits) {
    if (digits.length() == 1) {
      throw new DateTimeException("A year has two digits or four");
    }
    return digits.length() == 2
        ? FIRST_SHORT_YEAR + Math.floorMod(number(digits) - FIRST_SHORT_YEAR, 100)
        : number(digits);
  }

  private LocalDateTime atClock(LocalDate date) {
    int hour = number(match.group("hour"));
    int minute = number(match.group("minute"));
    int second = number(match.group("second"));
    String fraction = match.group("fraction");
    int nano = fraction == null ? 0 : number((fraction + "00000000").substring(0, 9));
    String half = match.group("half");
    if (half != null) {
      if (hour > 12) {
        throw new DateTimeException("AM and PM go with hours up to 12");
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    if (hour == 24 && minute + second + nano == 0) {
      return date.plusDays(1).atStartOfDay();
    }
    return date.atTime(LocalTime.of(hour, minute, second, nano));
  }

  private boolean yearFirst() {
    return parts[0].length() == 4 && !isName(parts[0]);
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int month(String part) {
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, part, 0, 3)) {
        return month.getValue();
      }
    }
    return number(part);
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
