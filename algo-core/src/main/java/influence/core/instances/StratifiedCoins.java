package influence.core.instances;

import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.Arrays;

/**
 * One worker's uniform numbers for fixed instances, one for each item (an arc, or a node).
 *
 * <p>Within an instance they are independent, so each instance is a true draw from the model.
 * Across a block of instances an item's numbers are evenly spaced, in a random order: a Latin
 * hypercube. An arc is then live in very nearly its share of the instances, which leaves less noise
 * for a selection to overfit to.
 */
public final class StratifiedCoins {
  /** An instance's place in its block must fit in a byte. */
  private static final int MAX_BLOCK = 256;

  /** The offsets take 32 KiB, a first-level cache. Each instance is a true draw at any value. */
  private static final int MAX_ORDERS = 4096;

  private final int blockSize;
  private final long key;

  /** Random orders of a block's instances, end to end. Each item takes one, and shifts it. */
  private final byte[] orders;

  private final long[] offsets;
  private long blockKey;

  public StratifiedCoins(int instances, long items, long key, Job job) {
    this.key = key;
    int blocks = (instances - 1) / MAX_BLOCK + 1;
    blockSize = (instances - 1) / blocks + 1;
    offsets = job.longs(Integer.highestOneBit((int) Math.min(MAX_ORDERS, 4 * items + 1)));
    orders = job.bytes(offsets.length * blockSize);
    Rng rng = new Rng(Rng.key(key, -1));
    for (int start = 0; start < orders.length; start += blockSize) {
      for (int i = 0; i < blockSize; i++) {
        int other = start + rng.nextInt(i + 1);
        orders[start + i] = orders[other];
        orders[other] = (byte) i;
      }
    }
  }

  public void select(int instance) {
    blockKey = Rng.key(key, instance / blockSize);
    long stratum = Long.divideUnsigned(-1, blockSize);
    for (int order = 0; order < offsets.length; order++) {
      offsets[order] = stratum * (orders[order * blockSize + instance % blockSize] & 0xFF);
    }
  }

  /** The same numbers as {@link #of} gives, for up to 64 instances at once. */
  @FunctionalInterface
  interface Words {
    /** Sets a bit for each instance in which the item's number is below the chance. Thread-safe. */
    long below(long item, double chance);
  }

  /**
   * It takes a step for each bit that is set, since within a block those instances have adjacent
   * places.
   */
  Words ofInstances(int first, int count) {
    int block = first / blockSize;
    int inBlock = Math.min(count, (block + 1) * blockSize - first);
    Words head = ofBlock(block, first % blockSize, inBlock);
    if (inBlock == count) {
      return head;
    }
    Words tail = ofInstances(first + inBlock, count - inBlock);
    return (item, chance) -> head.below(item, chance) | tail.below(item, chance) << inBlock;
  }

  private Words ofBlock(int block, int first, int count) {
    // For each order and place, the bit of the instance that has the place; 64 for one out of
    // range.
    byte[] bitAt = new byte[orders.length];
    Arrays.fill(bitAt, (byte) Long.SIZE);
    for (int start = 0; start < orders.length; start += blockSize) {
      for (int bit = 0; bit < count; bit++) {
        bitAt[start + (orders[start + first + bit] & 0xFF)] = (byte) bit;
      }
    }
    long ofBlock = Rng.key(key, block);
    long stratum = Long.divideUnsigned(-1, blockSize);
    return (item, chance) -> {
      long bits = Rng.mix(ofBlock + item * Rng.STEP);
      int start = ((int) bits & (offsets.length - 1)) * blockSize;
      // The place at which the item's number wraps around, and so is least.
      int place = blockSize - Rng.below(bits, blockSize);
      long word = 0;
      for (int left = blockSize; left > 0; left--, place++) {
        place = place == blockSize ? 0 : place;
        if (Rng.unit(bits + stratum * place) >= chance) {
          break;
        }
        int bit = bitAt[start + place];
        word |= (long) (1 - bit / Long.SIZE) << bit;
      }
      return word;
    };
  }

  /** The item's number in the selected instance, in [0, 1). */
  public double of(long item) {
    long bits = Rng.mix(blockKey + item * Rng.STEP);
    return Rng.unit(bits + offsets[(int) bits & (offsets.length - 1)]);
  }
}
