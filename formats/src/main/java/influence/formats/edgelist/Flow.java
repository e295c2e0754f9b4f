package influence.formats.edgelist;

import influence.formats.UsageException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How influence runs along the edges as they are listed. Named as the projection's {@code
 * orientation}.
 */
public enum Flow {
  NATURAL,
  REVERSE,
  UNDIRECTED;

  /** What the three flags say; null if none is given. */
  public static @Nullable Flow ofFlags(boolean directed, boolean reverse, boolean undirected) {
    if (Stream.of(directed, reverse, undirected).filter(given -> given).count() > 1) {
      throw new UsageException(
          "--directed, --reverse and --undirected exclude each other. Pass one of them.");
    }
    if (reverse || undirected) {
      return reverse ? REVERSE : UNDIRECTED;
    }
    return directed ? NATURAL : null;
  }
}
