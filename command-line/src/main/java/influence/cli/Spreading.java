package influence.cli;

import influence.formats.Line;
import influence.formats.edgelist.Flow;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How influence spreads in the demo's network, as projection keys and in words.
 *
 * @param chance a Cypher literal for {@code probability}, if it was given
 * @param learned whether a log gives the probabilities
 * @param keepsCoincidence whether those credit every action that follows a neighbour's
 */
record Spreading(
    Flow flow,
    @Nullable String chance,
    boolean weighted,
    boolean contacts,
    boolean countRepeats,
    boolean learned,
    boolean keepsCoincidence) {
  static final String WEIGHTED_CASCADE = "'WEIGHTED_CASCADE'";
  static final String TRIVALENCY = "'TRIVALENCY'";

  /** A Cypher map of constants and numbers, never of the user's text. */
  String keys() {
    StringJoiner keys = new StringJoiner(", ", "{", "}");
    keys.add("orientation: '" + flow + "'");
    if (contacts) {
      keys.add("model: 'CONTACTS', timeProperty: 'time'");
    } else if (countRepeats) {
      keys.add("aggregation: 'COUNT'");
    }
    if (chance != null) {
      keys.add("probability: " + chance);
    }
    if (weighted) {
      keys.add("relationshipWeightProperty: 'weight'");
    }
    return keys.toString();
  }

  /** Who influences whom, with the first edge as the example, and what becomes of repeats. */
  List<String> describe(Network network) {
    List<String> sentences = new ArrayList<>();
    IntStream.range(0, network.arcCount())
        .filter(arc -> network.source(arc) != network.target(arc))
        .findFirst()
        .ifPresent(
            arc ->
                sentences.add(
                    example(
                        Line.quote(network.name(network.source(arc))),
                        Line.quote(network.name(network.target(arc))))));
    long loops =
        IntStream.range(0, network.arcCount())
            .filter(arc -> network.source(arc) == network.target(arc))
            .count();
    if (loops > 0) {
      sentences.add(
          (loops == 1 ? "1 edge leads" : loops + " edges lead")
              + " from a node to itself, which passes nothing on.");
    }
    long repeats = contacts ? 0 : network.repeats(flow == Flow.UNDIRECTED);
    if (repeats > 0) {
      sentences.add(repeats(repeats + (repeats == 1 ? " repeated edge" : " repeated edges")));
    }
    return sentences;
  }

  /** The model, for a reader who knows none. */
  List<String> assumptions() {
    return List.of(
        contacts
            ? "Each contact is one chance to pass something on, and only if its source had been reached before it."
            : "Whoever is reached gets one chance to pass it on along each link, independently of all others.",
        chances(),
        "The figures hold for this model. Only an experiment shows what a real campaign causes.");
  }

  private String example(String first, String second) {
    if (flow == Flow.UNDIRECTED) {
      return "Influence flows both ways: in the first edge, %1$s influences %2$s, and %2$s influences %1$s."
          .formatted(first, second);
    }
    return "Influence flows one way: in the first edge, %s influences %s."
        .formatted(flow == Flow.NATURAL ? first : second, flow == Flow.NATURAL ? second : first);
  }

  private String repeats(String edges) {
    if (learned) {
      return "Merged " + edges + ".";
    }
    if (weighted) {
      return "Merged "
          + edges
          + (chance == null ? ", each as a chance of its own." : ", and added up their strengths.");
    }
    return countRepeats
        ? "Counted " + edges + " as well."
        : "Merged " + edges + ". For each to count, pass --count-repeats.";
  }

  private String chances() {
    if (learned) {
      return keepsCoincidence
          ? "The chances were learned from the log. They include coincidence and shared tastes, so read the reach as an upper estimate."
          : "The chances were learned from the log, less what busy people and popular items explain. Friends' shared tastes can still pass for influence.";
    }
    if (weighted) {
      return chance == null
          ? "Each chance is the edge's weight in the file."
          : "Each chance is the edge's share of all weights into its target. That is a guess, and was not measured.";
    }
    if (chance == null || chance.equals(WEIGHTED_CASCADE)) {
      return "Each chance is 1 divided by the number of links into its target. That is a guess from the network alone, and real logs often show far less spreading.";
    }
    return chance.equals(TRIVALENCY)
        ? "Each chance is 0.1, 0.01 or 0.001, drawn at random and not measured."
        : "Each chance is " + chance + ", as was given.";
  }
}
