package influence.core.diffusion.search;

/** How time passes along the live arcs of a model in which it matters. Seeds start at 0. */
@FunctionalInterface
public interface Clock {
  /**
   * When an arc with this time of its own reaches its target: never sooner for a later start, and
   * infinite if it is of no use.
   */
  double arrival(double start, double arcTime);
}
