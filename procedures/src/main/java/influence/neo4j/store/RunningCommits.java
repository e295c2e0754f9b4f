package influence.neo4j.store;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.KernelTransactionHandle;
import org.neo4j.kernel.impl.api.KernelTransactions;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** The transactions that are committing. One that began before a listener came never calls it. */
final class RunningCommits {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** A caller with changes holds locks, and the commit may be waiting for one of those. */
  private static final Duration PATIENCE_WITH_LOCKS = Duration.ofSeconds(3);

  private static final long POLL_NANOS = 1_000_000;

  /** One transaction's commit. */
  @FunctionalInterface
  interface Commit {
    boolean isRunning();
  }

  private final KernelTransactions transactions;

  /** Fails if this kernel lacks what is used here. */
  RunningCommits(GraphDatabaseService database) {
    transactions =
        ((GraphDatabaseAPI) database)
            .getDependencyResolver()
            .resolveDependency(KernelTransactions.class);
    committing();
  }

  /** Waits out the commits that others are running now, and returns the caller's own, if any. */
  Optional<Commit> awaitOthers(Transaction caller, Job job) {
    KernelTransaction kernel = Internals.kernel(caller);
    List<KernelTransactionHandle> others = committing();
    Optional<KernelTransactionHandle> own =
        others.stream().filter(commit -> commit.isUnderlyingTransaction(kernel)).findAny();
    own.ifPresent(others::remove);
    long enclosing = others.isEmpty() ? 0 : enclosingCommits();
    Duration patience = Internals.hasChanges(caller) ? PATIENCE_WITH_LOCKS : PATIENCE;
    long deadline = System.nanoTime() + patience.toNanos();
    job.phase("waiting for running commits", 0);
    while (others.stream().filter(KernelTransactionHandle::isCommitting).count() > enclosing) {
      job.check();
      if (System.nanoTime() - deadline > 0) {
        throw new InfluenceException(
            "The transaction %s has been committing for over %s s, and a named projection or oracle would not hear what it deletes. SHOW TRANSACTIONS tells whose lock it waits for. Try again when it has ended, from a transaction without changes of its own; or pass a graph map, which need not wait."
                .formatted(
                    others.stream()
                        .filter(KernelTransactionHandle::isCommitting)
                        .limit(3)
                        .map(KernelTransactionHandle::getUserTransactionName)
                        .collect(Collectors.joining(" or ")),
                    patience.toSeconds()));
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return own.map(commit -> commit::isCommitting);
  }

  private List<KernelTransactionHandle> committing() {
    return transactions.executingTransactions().stream()
        .filter(KernelTransactionHandle::isCommitting)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * The commits whose after-triggers this thread is running. They are in the store already, and
   * cannot end before the trigger does.
   */
  private static long enclosingCommits() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .filter(
                        frame ->
                            frame.getMethodName().equals("afterCommit")
                                && frame
                                    .getClassName()
                                    .endsWith(".KernelTransactionImplementation"))
                    .count());
  }
}
