package influence.neo4j.selection;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** One seed, with the spread of all seeds up to it. */
public record SeedRow(long rank, Node node, double marginalGain, double spread) {

  /** Numbers the rows of one call, and adds up their gains. */
  static final class Sequence {
    private long rank;
    private double spread;

    /** No row for a node that is gone. */
    @Nullable SeedRow next(@Nullable Node node, double gain) {
      if (node == null) {
        return null;
      }
      spread += gain;
      return new SeedRow(++rank, node, gain, spread);
    }
  }
}
