package influence.neo4j.projection;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRefusedException;
import influence.neo4j.store.IdMap;
import influence.neo4j.store.KernelScan;
import influence.neo4j.store.ReadSet;
import influence.neo4j.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds the store's relationships to a projection through a {@link KernelScan}. */
final class ParallelScan {
  private ParallelScan() {}

  /**
   * Returns false, and adds nothing, if that scan cannot serve or finds a fault. The public API
   * then names the first fault, or finds that its relationship has just been deleted.
   */
  static boolean run(Store store, ReadSet read, IdMap ids, ProjectionBuilder builder, Job job) {
    List<ProjectionBuilder.Part> parts = new ArrayList<>();
    Supplier<KernelScan.Part> readers =
        () -> {
          parts.add(builder.newPart());
          return new PartReader(parts.get(parts.size() - 1), ids);
        };
    boolean done = builder.hasParts() && KernelScan.run(store, read, readers, job);
    parts.forEach(done ? builder::append : part -> part.model().discard());
    return done;
  }

  private record PartReader(ProjectionBuilder.Part part, IdMap ids) implements KernelScan.Part {
    @Override
    public boolean visit(KernelScan.Current relationship) {
      int source = ids.ordinal(relationship.start());
      int target = ids.ordinal(relationship.end());
      try {
        if (source != IdMap.ABSENT && target != IdMap.ABSENT) {
          part.add(source, target, new Scanned(relationship));
        }
        return true;
      } catch (MemoryRefusedException refusal) {
        throw refusal;
      } catch (InfluenceException fault) {
        return false;
      }
    }
  }

  private record Scanned(KernelScan.Current relationship) implements Element {
    @Override
    public @Nullable Object property(String name) {
      return relationship.property(name);
    }

    @Override
    public String describe() {
      return "a relationship";
    }
  }
}
