package influence.core.diffusion.search;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The few nodes of which a caller needs to know whether they lie in a sample.
 *
 * @param seeds the nodes of the stop set
 * @param candidates null if the whole sample is needed
 * @param firstOnly whether only the first of the candidates in a sample is needed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Targets(int[] seeds, int @Nullable [] candidates, boolean firstOnly)
    implements Serializable {}
