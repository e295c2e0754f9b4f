package influence.formats.actionlog;

import influence.formats.network.Actions;
import java.util.List;

/**
 * What a log held.
 *
 * @param actions those of the users who are in the network
 * @param notes what the reader inferred or left out, to be shown to the user
 */
public record ActionLog(Actions actions, List<String> notes) {}
