package influence.neo4j.gds;

import java.util.Arrays;

/** The rank and gain of each node of a GDS graph, in memory that follows the seeds alone. */
public final class Ranking {
  /** The bytes held for each seed. */
  public static final long BYTES_PER_SEED = Long.BYTES + Integer.BYTES + Double.BYTES;

  private final long[] sortedSeeds;
  private final int[] ranks;
  private final double[] gains;

  /** Takes distinct seeds and their gains, best first. */
  public Ranking(long[] seeds, double[] gains) {
    this.sortedSeeds = Arrays.stream(seeds).sorted().toArray();
    this.ranks = new int[seeds.length];
    this.gains = gains;
    for (int index = 0; index < seeds.length; index++) {
      ranks[Arrays.binarySearch(sortedSeeds, seeds[index])] = index + 1;
    }
  }

  /** 0 for a node that is no seed. */
  int rank(long node) {
    int position = Arrays.binarySearch(sortedSeeds, node);
    return position < 0 ? 0 : ranks[position];
  }

  double gain(long node) {
    int rank = rank(node);
    return rank == 0 ? 0 : gains[rank - 1];
  }
}
