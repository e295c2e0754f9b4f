package influence.cli;

import influence.formats.network.Actions;
import influence.formats.network.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network, how it is stored and how influence flows in it.
 *
 * @param source where it came from, for a heading
 * @param actions the log to learn the probabilities from, if there is one
 * @param notes what was inferred or left out in reading it
 */
record Dataset(
    String source,
    Network network,
    String label,
    String type,
    Spreading spreading,
    @Nullable Actions actions,
    List<String> notes) {
  String projectionKeys() {
    return spreading.keys();
  }
}
