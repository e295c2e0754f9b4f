package influence.formats.time;

import influence.formats.TableException;
import influence.formats.network.Times;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Stores exact numbers in one of Neo4j's two numeric types, so that no two of them merge. */
final class NumericTimes {
  private NumericTimes() {}

  static Times of(List<BigDecimal> numbers, Consumer<String> notes) {
    int decimals = 0;
    for (BigDecimal number : numbers) {
      decimals = Math.max(decimals, number.stripTrailingZeros().scale());
    }
    if (decimals > 0 && staysApartAsDoubles(numbers)) {
      return new Times(Times.Type.DOUBLE, numbers.stream().map(BigDecimal::doubleValue).toList());
    }
    int shift = decimals;
    List<Long> integers = numbers.stream().map(number -> shifted(number, shift)).toList();
    if (shift > 0) {
      notes.accept("Times are multiplied by 1e%s, to keep every digit.".formatted(shift));
    }
    return new Times(Times.Type.LONG, integers);
  }

  private static boolean staysApartAsDoubles(List<BigDecimal> numbers) {
    List<BigDecimal> sorted = numbers.stream().sorted().toList();
    for (int at = 1; at < sorted.size(); at++) {
      BigDecimal earlier = sorted.get(at - 1);
      BigDecimal later = sorted.get(at);
      if (earlier.compareTo(later) != 0 && earlier.doubleValue() >= later.doubleValue()) {
        return false;
      }
    }
    return true;
  }

  private static long shifted(BigDecimal number, int places) {
    try {
      return number.movePointRight(places).longValueExact();
    } catch (ArithmeticException e) {
      throw new TableException(
          "the times have up to %s decimals, more digits than 64 bits keep in order. Round them."
              .formatted(places),
          e);
    }
  }
}
