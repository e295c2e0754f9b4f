package influence.formats.seeds;

/** A row of {@code influence.skim}, with its node's name. */
public record SeedRow(long rank, String name, double gain, double spread) {}
