package influence.formats.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A further column of a file, to be stored on its relationships.
 *
 * @param name of letters, digits and underscores alone
 * @param type as Neo4j's importer names it
 * @param values one for each relationship; null where it has none
 */
public record Property(String name, String type, List<@Nullable Object> values) {}
