package influence.formats.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user settles about a file. What is null is inferred.
 *
 * @param skip the number of lines before the data
 * @param comment what starts a comment line, or {@code none}
 * @param findPreamble whether to look for a title and a header
 */
public record TableOptions(
    @Nullable Separator separator,
    @Nullable Integer skip,
    @Nullable String comment,
    boolean findPreamble) {}
