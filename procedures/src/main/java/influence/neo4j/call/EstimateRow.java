package influence.neo4j.call;

import influence.core.runtime.MemoryBudget;
import influence.core.runtime.MemoryRange;
import influence.neo4j.projection.Projection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The memory that a call would hold at its peak. */
public record EstimateRow(
    String requiredMemory, long bytesMin, long bytesMax, long nodeCount, long relationshipCount) {

  /**
   * Adds the projection to the work, if the call would have to make it.
   *
   * @param graphArgument the name or map that the projection came from
   */
  public static EstimateRow of(MemoryRange work, Projection graph, @Nullable Object graphArgument) {
    long own = graphArgument instanceof Map ? graph.sizeInBytes() : 0;
    MemoryRange all = work.plus(new MemoryRange(own, own));
    return new EstimateRow(
        "[" + MemoryBudget.format(all.min()) + " ... " + MemoryBudget.format(all.max()) + "]",
        all.min(),
        all.max(),
        graph.nodes().count(),
        graph.model().arcCount());
  }
}
