package influence.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The seeds that an algorithm chose. */
public interface SeedSet {
  /** The seeds in order, best first. */
  List<InfluenceGraph.RankedSeed> seeds();

  /** The reverse samples, or the instances, that chose them. */
  long samples();

  /**
   * Bounds the summed shortfall of each seed's gain against the best then available, as a share of
   * the spread. Empty unless {@link Algorithm.Sketching#withErrorBound} asked for it.
   */
  OptionalDouble errorBound();

  /**
   * What chose them: {@code SKIM}, {@code DSSA}, {@code SSA}, {@code IMM} or {@code PMC}, or two
   * joined by {@code +} where one handed over to the other. Empty for an oracle's seeds.
   */
  default Optional<String> method() {
    return Optional.empty();
  }

  /** The seeds' nodes, in order. */
  default int[] nodes() {
    return seeds().stream().mapToInt(InfluenceGraph.RankedSeed::node).toArray();
  }

  /** What they reach together, beyond any existing seeds. */
  default double spread() {
    return seeds().isEmpty() ? 0 : seeds().get(seeds().size() - 1).spread();
  }
}
