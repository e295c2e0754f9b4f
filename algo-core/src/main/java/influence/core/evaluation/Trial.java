package influence.core.evaluation;

import influence.core.diffusion.search.Outcomes;
import java.util.function.Consumer;

/**
 * What one worker measures in outcome after outcome.
 *
 * @param measure fills in the figures of the current outcome: the seeds' spread, and then any
 *     others, which may not exceed it
 */
public record Trial(Outcomes outcomes, Consumer<double[]> measure) {}
