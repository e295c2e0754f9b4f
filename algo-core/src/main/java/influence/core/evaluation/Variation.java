package influence.core.evaluation;

import influence.core.runtime.LongList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * How single cascades vary.
 *
 * @param percentiles for each percentage from 0 to 100, the least outcome that at least so many of
 *     the cascades do not exceed
 */
public record Variation(double standardDeviation, List<Double> percentiles) {
  /** Sorts the spreads, which are the bits of doubles of 0 or more. */
  static Variation of(double standardDeviation, LongList spreads) {
    Arrays.sort(spreads.array(), 0, spreads.size());
    return new Variation(
        standardDeviation,
        LongStream.rangeClosed(0, 100)
            .map(percent -> Math.max(1, (percent * spreads.size() + 99) / 100))
            .mapToObj(rank -> Double.longBitsToDouble(spreads.get((int) rank - 1)))
            .toList());
  }
}
