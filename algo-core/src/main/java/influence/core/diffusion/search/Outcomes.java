package influence.core.diffusion.search;

/** What plays one outcome of a diffusion after another, for one worker. */
public interface Outcomes {
  /** Starts the random outcome that has this key. */
  void restart(long key);

  /** Starts one of the {@code Diffusion.observed} outcomes. */
  default void replay(int outcome) {
    throw new UnsupportedOperationException("This model has no observed outcomes.");
  }
}
