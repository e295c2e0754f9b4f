package influence.neo4j.projection;

import influence.core.diffusion.Model;
import influence.core.runtime.Reservation;
import influence.neo4j.catalog.Shared;
import influence.neo4j.config.Config;
import influence.neo4j.store.ProjectedNodes;

/** An immutable snapshot of who influences whom, with the keys that it was made from. */
public final class Projection extends Shared {
  private final Model model;
  private final ProjectedNodes nodes;
  private final Config config;
  private final Cleaning cleaning;
  private final Reservation memory;

  /** What was removed on the way from relationships to arcs. */
  public record Cleaning(long relationshipsMerged, long selfLoopsDropped) {}

  Projection(
      Model model, ProjectedNodes nodes, Config config, Cleaning cleaning, Reservation memory) {
    this.model = model;
    this.nodes = nodes;
    this.config = config;
    this.cleaning = cleaning;
    this.memory = memory;
    nodes.retain();
  }

  public Model model() {
    return model;
  }

  public ProjectedNodes nodes() {
    return nodes;
  }

  public Config config() {
    return config;
  }

  public Cleaning cleaning() {
    return cleaning;
  }

  public long sizeInBytes() {
    return memory.bytes() + nodes.sizeInBytes();
  }

  @Override
  protected void free() {
    memory.close();
    nodes.close();
  }
}
