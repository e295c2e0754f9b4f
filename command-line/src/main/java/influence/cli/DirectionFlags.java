package influence.cli;

import influence.cli.edgelist.Flow;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which way influence flows, here and on Spark. */
public final class DirectionFlags {
  @Option(names = "--reverse", description = "Let influence flow the other way.")
  private boolean reverse;

  @Option(names = "--undirected", description = "Let influence flow both ways.")
  private boolean undirected;

  @Option(
      names = "--directed",
      description = "Let influence flow from the first node to the second, whatever the file says.")
  private boolean directed;

  /** Null if no flag gives it. */
  public @Nullable Flow flow() {
    if (Stream.of(directed, reverse, undirected).filter(given -> given).count() > 1) {
      throw new UsageException(
          "--directed, --reverse and --undirected exclude each other. Pass one of them.");
    }
    if (reverse || undirected) {
      return reverse ? Flow.REVERSE : Flow.UNDIRECTED;
    }
    return directed ? Flow.NATURAL : null;
  }
}
