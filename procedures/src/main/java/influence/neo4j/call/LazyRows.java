package influence.neo4j.call;

import java.util.Iterator;
import java.util.Set;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a call, which lets go as soon as its transaction is terminated. Neo4j itself closes
 * them only when the client next reads or leaves, which a paused one may never do.
 */
final class LazyRows<R> extends Spliterators.AbstractSpliterator<R> {
  private static final Set<LazyRows<?>> OPEN = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean WATCHING = new AtomicBoolean();
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Runnable::run);

  private final Call call;
  private final Lock reading = new ReentrantLock();

  /** Null once they are let go, so that what they hold is garbage. */
  private @Nullable Iterator<R> rows;

  private LazyRows(Call call, Stream<R> rows) {
    super(Long.MAX_VALUE, ORDERED);
    this.call = call;
    this.rows = rows.iterator();
    call.onRelease(rows::close);
  }

  /** Closing the result releases the call. */
  static <R> Stream<R> of(Call call, Stream<R> rows) {
    LazyRows<R> lazy = new LazyRows<>(call, rows);
    OPEN.add(lazy);
    watch();
    return StreamSupport.stream(lazy, false).onClose(lazy::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    R row;
    reading.lock();
    try {
      if (rows == null) {
        call.caller().guard().check();
      }
      if (rows == null || !rows.hasNext()) {
        return false;
      }
      row = rows.next();
    } finally {
      reading.unlock();
    }
    action.accept(row);
    return true;
  }

  private void close() {
    reading.lock();
    try {
      OPEN.remove(this);
      rows = null;
      call.release();
    } finally {
      reading.unlock();
    }
  }

  /** Rows that are being read notice a termination by themselves. */
  private void closeIfTerminated() {
    if (reading.tryLock()) {
      try {
        if (rows != null) {
          call.caller().guard().check();
        }
      } catch (RuntimeException terminated) {
        close();
      } finally {
        reading.unlock();
      }
    }
  }

  /** One look is pending for as long as any rows are open. */
  private static void watch() {
    if (!OPEN.isEmpty() && WATCHING.compareAndSet(false, true)) {
      SOON.execute(
          () -> {
            WATCHING.set(false);
            watch();
            OPEN.forEach(LazyRows::closeIfTerminated);
          });
    }
  }
}
