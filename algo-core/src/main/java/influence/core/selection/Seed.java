package influence.core.selection;

/**
 * One chosen node.
 *
 * @param gain what it adds to the seeds before it
 * @param spread the sum of the gains up to and including its own
 */
public record Seed(int node, double gain, double spread) {}
