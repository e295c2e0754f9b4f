package influence.core.selection;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The limits on a seed set. The first one reached ends the selection.
 *
 * @param candidates who may be a seed; null for everybody
 * @param existingSeeds nodes that are seeded already, and so are never chosen
 */
@SuppressWarnings("ArrayRecordComponent")
public record Campaign(
    int seedSetSize,
    @Nullable BitSet candidates,
    int[] existingSeeds,
    double targetSpread,
    double budget) {

  /** The {@code seedSetSize} that orders every candidate. */
  public static final int ALL = Integer.MAX_VALUE;

  public Campaign {
    existingSeeds = Arrays.stream(existingSeeds).sorted().distinct().toArray();
  }

  public static Campaign of(int seedSetSize) {
    return new Campaign(
        seedSetSize, null, new int[0], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Campaign withSeedSetSize(int size) {
    return new Campaign(size, candidates, existingSeeds, targetSpread, budget);
  }

  public boolean hasBudget() {
    return budget < Double.POSITIVE_INFINITY;
  }
}
