package influence.formats;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * The counts that a file gives of itself.
 *
 * @param nodes or {@link #UNSAID}, as {@code edges} may be
 * @param numbered whether the format numbers the nodes from 1, so that lone ones need no line
 * @param binding whether the format requires the counts. Those of a comment outlive editing.
 */
public record Declared(Line place, long nodes, long edges, boolean numbered, boolean binding) {
  public static final long UNSAID = -1;

  private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,17}");

  /** One short line must not fill the memory with names. */
  private static final long MOST_LONE_NODES = 1 << 24;

  /**
   * Checks the counts against what was read.
   *
   * @return the nodes that are declared, and not among the names
   */
  public List<String> check(Set<String> names, long edgesRead, Account account) {
    // Some programs count from 0 all the same.
    long first = names.contains("0") ? 0 : 1;
    long lone = nodes - names.size();
    Optional<String> stray =
        names.stream()
            .filter(name -> numbered && !isWithin(name, first))
            .min(Comparator.naturalOrder());
    if (stray.isPresent() && binding && edges != UNSAID) {
      throw place.error(
          "declares the nodes 1 to %s, but an edge names %s. Mend either or, to read what is there, pass --skip %s."
              .formatted(nodes, Line.quote(stray.get()), place.number()));
    }
    if (!numbered || lone <= 0 || lone > MOST_LONE_NODES || stray.isPresent()) {
      checkCounts(names.size(), edgesRead, account);
      return List.of();
    }
    checkEdges(edgesRead, account);
    account.say(
        "Kept all %s declared nodes, though no line names %s of them.".formatted(nodes, lone));
    return LongStream.range(first, first + nodes)
        .mapToObj(Long::toString)
        .filter(name -> !names.contains(name))
        .toList();
  }

  /** The same for a reader that cannot add nodes. */
  public void checkCounts(long nodesRead, long edgesRead, Account account) {
    checkEdges(edgesRead, account);
    if (nodes > nodesRead) {
      account.say(
          "Left out %s of the %s nodes that line %s declares, since no line names them."
              .formatted(nodes - nodesRead, nodes, place.number()));
    } else if (nodes != UNSAID && nodes < nodesRead) {
      account.warn(
          "the file has %s nodes, but line %s declares %s."
              .formatted(nodesRead, place.number(), nodes));
    }
  }

  /** Whether the name is the number of a declared node, if they are counted from {@code first}. */
  public boolean isWithin(String name, long first) {
    return NUMBER.matcher(name).matches()
        && Long.parseLong(name) >= first
        && Long.parseLong(name) < first + nodes;
  }

  public static TableException undeclared(Line edge, String end) {
    return edge.error(
        "names the node %s, which the file does not declare. Declare it, or remove the edge."
            .formatted(Line.quote(end)));
  }

  private void checkEdges(long read, Account account) {
    if (binding && read < edges) {
      throw place.error(
          "declares %s edges, but the file has %s, so it may have been cut short. Get it again or, to read what is there, pass --skip %s."
              .formatted(edges, read, place.number()));
    }
    // An undirected edge may be listed both ways and counted once, or the reverse.
    if (edges != UNSAID && read != edges && read != 2 * edges && 2 * read != edges) {
      account.warn(
          "the file has %s edges, but line %s declares %s.%s"
              .formatted(
                  read, place.number(), edges, read < edges ? " It may have been cut short." : ""));
    }
  }
}
