package influence.formats.network;

import java.util.List;

/**
 * Who acted on what and when, as listed: unsorted, and with repeats.
 *
 * @param items the items' names, which have nothing to do with those of nodes
 * @param times one for each action
 * @param properties the log's other columns, if they were asked for
 */
public record Actions(
    List<String> items, List<Action> actions, Times times, List<Property> properties) {
  /** A node of the network, and an index into the items. */
  public record Action(int node, int item) {}
}
