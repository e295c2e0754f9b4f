package influence.core.selection;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A running selection. Seeds are chosen and measured a few at a time, as they are asked for. */
public interface Selection {
  /** The next seed, or null after the last. */
  @Nullable Seed next();

  /** The reverse samples drawn, or the instances, to choose the seeds so far. */
  long samples();

  /** The {@linkplain Method#of names} of what chose the seeds so far. */
  String method();

  /**
   * Says, before the first seed, that nobody will read a gain, a spread or the error bound. They
   * are then NaN, unless a limit needs them.
   */
  default void skipGains() {}

  /** For SKIM, after the last seed: its error bound. This draws samples of its own. */
  default OptionalDouble errorBound() {
    return OptionalDouble.empty();
  }
}
