package influence.formats.time;

import influence.formats.Readings;
import influence.formats.TableException;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Strikes out the orders in which some date of a column does not exist. */
final class DateOrderGuess {
  private static final int DECADE = 3652;

  private final @Nullable DateOrder declared;
  private final Set<DateOrder> possible;

  /** For each set of orders that were still possible, the first date that they read differently. */
  private final Map<Set<DateOrder>, Doubt> doubts = new LinkedHashMap<>();

  /** The days that each order gives, while all months are names. */
  private final Map<DateOrder, LongSummaryStatistics> days = new EnumMap<>(DateOrder.class);

  private boolean monthsAreNames = true;
  private @Nullable Cell evidence;

  private record Doubt(Cell cell, Stamp stamp) {}

  DateOrderGuess(@Nullable DateOrder declared) {
    this.declared = declared;
    possible = declared == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(declared);
  }

  /** Null if the date exists in no order. */
  @Nullable Stamp read(DateText date, Cell cell) {
    Map<DateOrder, Temporal> fits = fitting(date, possible);
    if (fits.isEmpty()) {
      if (fitting(date, EnumSet.allOf(DateOrder.class)).isEmpty()) {
        return null;
      }
      throw contradiction(cell);
    }
    evidence = possible.retainAll(fits.keySet()) ? cell : evidence;
    monthsAreNames &= date.namesMonth();
    Temporal any = fits.values().iterator().next();
    if (fits.size() == 1) {
      return Stamp.of(any);
    }
    Stamp stamp =
        new Stamp(
            fits.getOrDefault(DateOrder.DMY, any),
            fits.getOrDefault(DateOrder.MDY, any),
            fits.getOrDefault(DateOrder.YMD, any));
    fits.forEach(
        (order, value) -> {
          days.computeIfAbsent(order, first -> new LongSummaryStatistics())
              .accept(value.getLong(ChronoField.EPOCH_DAY));
          fits.forEach(
              (other, its) -> {
                if (!its.equals(value)) {
                  doubts.putIfAbsent(EnumSet.of(order, other), new Doubt(cell, stamp));
                }
              });
        });
    return stamp;
  }

  /** The order, once every row was read. */
  DateOrder settle() {
    // 31-Dec-24 is how spreadsheets write, so it is in doubt only if it scatters the dates.
    if (possible.size() > 1
        && monthsAreNames
        && span(DateOrder.DMY) <= Math.max(DECADE, span(DateOrder.YMD))) {
      possible.remove(DateOrder.YMD);
    }
    doubts.forEach(
        (orders, doubt) -> {
          if (possible.containsAll(orders)) {
            Readings<DateOrder> readings = new Readings<>(doubt.cell.line(), "have the time");
            Set<Object> named = new HashSet<>();
            possible.stream()
                .filter(order -> named.add(doubt.stamp.in(order)))
                .forEach(
                    order -> readings.or(order, doubt.stamp.in(order).toString(), order.flag()));
            throw readings.doubt();
          }
        });
    return possible.iterator().next();
  }

  /** Null unless the order was inferred. */
  @Nullable String note() {
    return evidence == null || possible.size() > 1
        ? null
        : "Dates start with the %s, as %s shows.".formatted(settle().firstPart, evidence);
  }

  private Map<DateOrder, Temporal> fitting(DateText date, Set<DateOrder> orders) {
    Map<DateOrder, Temporal> fits = new EnumMap<>(DateOrder.class);
    for (DateOrder order : orders) {
      Temporal value =
          order != DateOrder.YMD || declared == order || date.hasHyphens()
              ? date.read(order)
              : null;
      if (value != null) {
        fits.put(order, value);
      }
    }
    return fits;
  }

  private long span(DateOrder order) {
    LongSummaryStatistics all = days.get(order);
    return all == null ? 0 : all.getMax() - all.getMin();
  }

  private TableException contradiction(Cell cell) {
    String problem = "which cannot start with the " + possible.iterator().next().firstPart;
    return cell.error(
        declared != null
            ? "%s, as %s says. Mend it, or pass another order.".formatted(problem, declared.flag())
            : "%s, as %s does. Write all dates in one order.".formatted(problem, evidence));
  }
}
