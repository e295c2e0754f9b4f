package influence.neo4j.selection;

import influence.core.runtime.Job;
import influence.core.selection.Seed;
import java.util.Arrays;

/** The seeds of one run in order, in flat arrays that count against the memory budget. */
final class ChosenSeeds {
  private static final long BYTES_PER_SEED = Integer.BYTES + Double.BYTES;

  private final Job job;
  private int[] nodes = new int[0];
  private double[] gains = new double[0];
  private int size;

  ChosenSeeds(Job job) {
    this.job = job;
  }

  void add(Seed seed) {
    if (size == nodes.length) {
      int capacity = (int) Math.min(Job.MAX_ARRAY_LENGTH, size * 2L + 16);
      job.reserve(BYTES_PER_SEED * capacity, "the seeds");
      nodes = Arrays.copyOf(nodes, capacity);
      gains = Arrays.copyOf(gains, capacity);
      job.release(BYTES_PER_SEED * size);
    }
    nodes[size] = seed.node();
    gains[size++] = seed.gain();
  }

  int size() {
    return size;
  }

  int node(int index) {
    return nodes[index];
  }

  double gain(int index) {
    return gains[index];
  }

  double spread() {
    double spread = 0;
    for (int index = 0; index < size; index++) {
      spread += gains[index];
    }
    return spread;
  }
}
