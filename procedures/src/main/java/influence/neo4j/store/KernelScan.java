package influence.neo4j.store;

import influence.core.runtime.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.kernel.api.PartitionedScan;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.kernel.api.ExecutionContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.Statement;
import org.neo4j.storageengine.api.PropertySelection;

/**
 * Reads the relationships on all of a job's workers, through Neo4j's kernel. That is several times
 * faster than the public API, but no stable interface: where it cannot serve, it says so, and the
 * caller reads in the public way.
 *
 * <p>The supported server lines declare a relationship's accessors in different interfaces, so only
 * {@link RelationshipScanCursor} may be named for them.
 */
public final class KernelScan {
  /** Enough that workers end together. A round value that affects only time (suite server). */
  private static final int PARTS_PER_WORKER = 8;

  /** A part is worth its buffers from this many relationships on. */
  private static final long MIN_PART = 1 << 15;

  /** Types that hold less than this share of the store are found sooner through their index. */
  private static final double MIN_SHARE = 0.1;

  /** Stands for every label in a count. */
  private static final int ANY_LABEL = -1;

  /** The relationship that a scan is at. */
  public interface Current {
    long start();

    long end();

    @Nullable Object property(String name);
  }

  /** Sees the relationships of one part of the store, on one thread. */
  @FunctionalInterface
  public interface Part {
    /** Returns false to give the whole scan up. */
    boolean visit(Current relationship);
  }

  private final KernelTransaction kernel;
  private final Job job;

  /** By token; null for every type. */
  private final @Nullable BitSet types;

  private final Map<String, PropertySelection> properties = new HashMap<>();
  private final List<Worker> workers = new ArrayList<>();
  private volatile boolean givenUp;
  private volatile @Nullable Throwable unsupported;

  private KernelScan(KernelTransaction kernel, ReadSet read, Job job) {
    this.kernel = kernel;
    this.job = job;
    TokenRead tokens = kernel.tokenRead();
    BitSet wanted = new BitSet();
    read.types().stream()
        .mapToInt(tokens::relationshipType)
        .filter(token -> token >= 0)
        .forEach(wanted::set);
    types = read.types().contains(ReadSet.ALL) ? null : wanted;
    for (String name : read.relationshipProperties()) {
      if (tokens.propertyKey(name) >= 0) {
        properties.put(name, PropertySelection.selection(tokens.propertyKey(name)));
      }
    }
  }

  /**
   * Shows every relationship of the read types to one part, and returns whether that was done.
   * Parts are asked for one at a time, in the order of the store.
   */
  public static boolean run(Store store, ReadSet read, Supplier<Part> parts, Job job) {
    // Workers would not see the transaction's own changes.
    if (Internals.hasChanges(store.transaction())) {
      return false;
    }
    try {
      return new KernelScan(Internals.kernel(store.transaction()), read, job).run(parts);
    } catch (LinkageError | UnsupportedOperationException unknownServer) {
      store
          .log()
          .warn(
              "influence: this Neo4j cannot be scanned in parallel, so projecting is slower: %s",
              unknownServer);
      return false;
    }
  }

  @SuppressWarnings("try")
  private boolean run(Supplier<Part> parts) {
    // A worker's context lives within a statement.
    try (Statement statement = kernel.acquireStatement()) {
      try {
        workers.add(new Worker());
        // For a restricted user, counting is itself a scan of the store.
        if (!workers.get(0).seesAll()) {
          return false;
        }
        long all = kernel.dataRead().relationshipsGetCount();
        if (types != null && (double) countOf(types) < MIN_SHARE * (double) all) {
          return false;
        }
        int wanted =
            (int) Math.min((long) PARTS_PER_WORKER * job.concurrency(), 1 + all / MIN_PART);
        PartitionedScan<RelationshipScanCursor> scan =
            kernel.dataRead().allRelationshipsScan(wanted, kernel.cursorContext());
        while (workers.size() < Math.min(job.concurrency(), scan.getNumberOfPartitions())) {
          workers.add(new Worker());
        }

        job.parallel(
            scan.getNumberOfPartitions(),
            (worker, task) -> workers.get(worker).readPart(scan, parts));
        Throwable failure = unsupported;
        if (failure != null) {
          throw new UnsupportedOperationException(failure);
        }
        return !givenUp;
      } finally {
        workers.forEach(Worker::close);
      }
    }
  }

  private long countOf(BitSet tokens) {
    return tokens.stream()
        .mapToLong(type -> kernel.dataRead().countsForRelationship(ANY_LABEL, type, ANY_LABEL))
        .sum();
  }

  private final class Worker {
    private final ExecutionContext context = kernel.createExecutionContext();

    /**
     * A worker has the user's own rights, which may be fewer than a boosted procedure's. The server
     * lines share no way to ask about those on properties.
     */
    boolean seesAll() {
      AccessMode rights = context.securityContext().mode();
      // Every procedure's mode is wrapped, so only its name shows a boost among the layers.
      boolean boosted = kernel.securityContext().mode().name().contains("overridden by");
      return rights.allowsTraverseAllLabels()
          && rights.allowsTraverseAllRelTypes()
          && (!boosted || properties.isEmpty());
    }

    void readPart(PartitionedScan<RelationshipScanCursor> scan, Supplier<Part> parts) {
      try (RelationshipScanCursor cursor =
              context
                  .cursors()
                  .allocateRelationshipScanCursor(
                      context.cursorContext(), context.memoryTracker());
          PropertyCursor values =
              context
                  .cursors()
                  .allocatePropertyCursor(context.cursorContext(), context.memoryTracker())) {
        Part part;
        synchronized (scan) {
          if (givenUp || !scan.reservePartition(cursor, context)) {
            return;
          }
          part = parts.get();
        }
        Current current = new Position(cursor, values, properties);
        for (long step = 0; cursor.next(); step++) {
          job.checkAt(step);
          if ((types == null || types.get(cursor.type())) && !part.visit(current)) {
            givenUp = true;
            return;
          }
        }
      } catch (LinkageError
          | UnsupportedOperationException
              unknownServer) { // Thrown from here, it would end the job.
        unsupported = unknownServer;
        givenUp = true;
      }
    }

    void close() {
      context.complete();
      context.close();
    }
  }

  private record Position(
      RelationshipScanCursor cursor,
      PropertyCursor values,
      Map<String, PropertySelection> properties)
      implements Current {
    @Override
    public long start() {
      return cursor.sourceNodeReference();
    }

    @Override
    public long end() {
      return cursor.targetNodeReference();
    }

    @Override
    public @Nullable Object property(String name) {
      PropertySelection selection = properties.get(name);
      if (selection == null) {
        return null;
      }
      cursor.properties(values, selection);
      return values.next() ? values.propertyValue().asObjectCopy() : null;
    }
  }
}
