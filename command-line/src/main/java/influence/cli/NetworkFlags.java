package influence.cli;

import influence.formats.UsageException;
import influence.formats.actionlog.ActionLog;
import influence.formats.actionlog.ActionLogReader;
import influence.formats.edgelist.EdgeList;
import influence.formats.edgelist.EdgeListReader;
import influence.formats.edgelist.Flow;
import influence.formats.network.Actions;
import influence.formats.network.Followers;
import influence.formats.network.Network;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags that choose the network and its diffusion model. */
final class NetworkFlags {

  @Option(
      names = "--edges",
      paramLabel = "FILE",
      description =
          "An edge list, in each line of which the first node influences the second; or GraphML, GEXF, GML, Pajek or JSON."
              + " Without it, a network of followers is generated.")
  private @Nullable Path edges;

  @Option(
      names = "--actions",
      paramLabel = "FILE",
      description =
          "A log with lines of user, item and time, from which the probabilities of the edges are learned.")
  private @Nullable Path actions;

  @Option(
      names = "--action-columns",
      paramLabel = "USER,ITEM,TIME",
      description =
          "The columns of the log. Several make one time, as in year+month+day or date+time.")
  private @Nullable String actionColumns;

  @Option(
      names = "--keep-coincidence",
      description =
          "With --actions: take whoever acts after a neighbour for swayed, even if they would have acted anyway.")
  private boolean keepCoincidence;

  @Option(names = "--reverse", description = "Let influence flow the other way.")
  private boolean reverse;

  @Option(names = "--undirected", description = "Let influence flow both ways.")
  private boolean undirected;

  @Option(
      names = "--directed",
      description = "Let influence flow from the first node to the second, whatever the file says.")
  private boolean directed;

  @Option(
      names = "--count-repeats",
      description = "Let each repeat of a line count, and not only the first.")
  private boolean countRepeats;

  @Option(
      names = "--probability",
      paramLabel = "P",
      description =
          "The chance that an edge passes influence on: a number from 0 to 1, trivalency, or"
              + " weighted-cascade (the default: 1 / in-degree of the target).")
  private @Nullable String probability;

  @ArgGroup(
      validate = false,
      heading = "%nReading the edge list (a column is a number from 1, or a title):%n")
  private FileFlags fileFlags = new FileFlags();

  /** The files that are read. */
  List<Path> inputs() {
    return Stream.of(edges, actions).filter(Objects::nonNull).toList();
  }

  /** With {@code keepOthers}, the columns that are not used become properties. */
  Dataset load(boolean keepOthers, PrintWriter progress) {
    Flow flow = Flow.ofFlags(directed, reverse, undirected);
    if (actions != null) {
      requireFitForLearning();
    } else if (keepCoincidence || actionColumns != null) {
      throw new UsageException(
          (keepCoincidence ? "--keep-coincidence" : "--action-columns")
              + " needs --actions FILE, the log to learn from.");
    } else if (fileFlags.ordersDates() && !fileFlags.timed()) {
      throw new UsageException("--date-order needs --time-column or --actions.");
    }
    String chance = probability == null ? null : probabilityLiteral(probability);
    if (edges == null) {
      return generate(flow, chance, progress);
    }
    boolean weighted =
        fileFlags.weighted()
            && actions == null
            && (chance == null || chance.equals(Spreading.WEIGHTED_CASCADE));
    if (fileFlags.weighted() && !weighted && !fileFlags.filters()) {
      throw new UsageException(
          "--weight-column gives the probabilities, so leave out --probability "
              + probability
              + ". For strengths, pass --probability weighted-cascade.");
    }
    progress.println("Reading " + edges);
    double maxWeight = chance == null ? 1 : Double.POSITIVE_INFINITY;
    EdgeList list =
        EdgeListReader.read(
            edges,
            fileFlags.options(weighted ? maxWeight : Double.NaN).flow(flow).keepOthers(keepOthers));
    Network network = list.network();
    // An empty database knows no property.
    boolean any = network.arcCount() > 0;
    Spreading spreading =
        new Spreading(
            list.flow(),
            chance,
            weighted && any,
            fileFlags.timed() && any,
            countRepeats,
            actions != null,
            keepCoincidence);
    List<String> notes = new ArrayList<>(list.notes());
    notes.addAll(spreading.describe(network));
    notes.forEach(note -> progress.println("  " + note));
    return new Dataset(
        String.valueOf(edges.getFileName()),
        network,
        "Node",
        "EDGE",
        spreading,
        readActions(network, keepOthers, notes, progress),
        notes);
  }

  private Dataset generate(@Nullable Flow flow, @Nullable String chance, PrintWriter progress) {
    if (fileFlags.anyGiven()) {
      throw new UsageException("The flags for reading an edge list need --edges FILE.");
    }
    progress.println("Generating a network of followers");
    Network network = Followers.generate();
    // Influence runs from the followed to the follower.
    Flow stored = flow == Flow.REVERSE ? Flow.NATURAL : Flow.REVERSE;
    Spreading spreading =
        new Spreading(
            flow == Flow.UNDIRECTED ? flow : stored,
            chance,
            false,
            false,
            countRepeats,
            false,
            false);
    List<String> notes = spreading.describe(network);
    notes.forEach(note -> progress.println("  " + note));
    return new Dataset("a generated network", network, "User", "FOLLOWS", spreading, null, notes);
  }

  private void requireFitForLearning() {
    if (edges == null) {
      throw new UsageException("--actions needs --edges FILE, which says who can influence whom.");
    }
    if (fileFlags.timed()) {
      throw new UsageException(
          "--actions and --time-column exclude each other: probabilities are learned for lasting edges, not for contacts. Pass one of them.");
    }
    if (probability != null) {
      throw besideLearning("--probability");
    }
    if (fileFlags.weighted() && !fileFlags.filters()) {
      throw besideLearning("--weight-column");
    }
    if (countRepeats) {
      throw besideLearning("--count-repeats");
    }
  }

  private static UsageException besideLearning(String flag) {
    return new UsageException(
        "--actions and "
            + flag
            + " exclude each other, since the probabilities are learned from the log. Pass one of them.");
  }

  private @Nullable Actions readActions(
      Network network, boolean keepOthers, List<String> notes, PrintWriter progress) {
    if (actions == null) {
      return null;
    }
    progress.println("Reading " + actions);
    ActionLog log =
        ActionLogReader.read(actions, network, fileFlags.logOptions(actionColumns, keepOthers));
    log.notes().forEach(note -> progress.println("  " + note));
    log.notes().forEach(note -> notes.add("In " + actions.getFileName() + ": " + note));
    return log.actions();
  }

  private static String probabilityLiteral(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace('_', '-');
    if (word.equals("weighted-cascade")) {
      return Spreading.WEIGHTED_CASCADE;
    }
    if (word.equals("trivalency")) {
      return Spreading.TRIVALENCY;
    }
    if (word.matches("(\\d+[.,]?\\d*|[.,]\\d+)(e-?\\d+)?")) {
      double number = Double.parseDouble(word.replace(',', '.'));
      if (number <= 1) {
        return Double.toString(number);
      }
    }
    throw new UsageException(
        "--probability is "
            + text
            + ". Pass a number from 0 to 1, weighted-cascade or trivalency.");
  }
}
