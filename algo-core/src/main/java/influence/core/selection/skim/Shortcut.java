package influence.core.selection.skim;

import org.jspecify.annotations.Nullable;

/** Another way to the next seed, for when filling a sketch would take long. */
@FunctionalInterface
interface Shortcut {
  record Pick(int node, double gain) {}

  /**
   * The next seed, or null to go on sampling.
   *
   * @param round null while the sketches are far from full
   * @param goal the rate that sampling would have to reach
   */
  @Nullable Pick pick(@Nullable Round round, double goal);
}
