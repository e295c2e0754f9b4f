package influence.neo4j.projection;

import influence.core.diffusion.Model;
import influence.core.learning.Activity;
import influence.core.runtime.Job;
import influence.core.runtime.Reservation;
import influence.neo4j.catalog.ReferenceCounted;
import influence.neo4j.config.Config;
import influence.neo4j.config.Moment;
import influence.neo4j.store.ProjectedNodes;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of who influences whom, with the keys that it was made from. */
public final class Projection extends ReferenceCounted {
  /** The objects of a model and of a catalog entry, without the contents of arrays; measured. */
  private static final long OVERHEAD = 900;

  private final Model model;
  private final @Nullable Activity activity;
  private final ProjectedNodes nodes;

  private final Origin origin;
  private final Reading reading;
  private final Reservation memory;

  /**
   * What reading the relationships found.
   *
   * @param timeKind of the contacts; null if there are none
   */
  public record Reading(
      long relationshipsMerged, long selfLoopsDropped, Moment.@Nullable Kind timeKind) {}

  /** Moves the model's memory out of the job that built it. */
  Projection(
      Model model,
      @Nullable Activity activity,
      ProjectedNodes nodes,
      Origin origin,
      Reading reading,
      Job job) {
    this.model = model;
    this.activity = activity;
    this.nodes = nodes;
    this.origin = origin;
    this.reading = reading;
    this.memory =
        job.keep(
            model.sizeInBytes()
                + (activity == null ? 0 : activity.sizeInBytes())
                + origin.sizeInBytes()
                + OVERHEAD);
    nodes.retain();
  }

  public Model model() {
    return model;
  }

  /** Null unless it was learned net of coincidence. */
  public @Nullable Activity activity() {
    return activity;
  }

  public ProjectedNodes nodes() {
    return nodes;
  }

  public Config config() {
    return origin.config();
  }

  public Origin origin() {
    return origin;
  }

  public Reading reading() {
    return reading;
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
