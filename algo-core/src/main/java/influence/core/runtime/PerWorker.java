package influence.core.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch state for each of a job's workers, made when that worker first asks for it. */
public final class PerWorker<T> {
  private final List<@Nullable T> values;
  private final Supplier<T> factory;

  public PerWorker(Job job, Supplier<T> factory) {
    this.values = new ArrayList<>(Collections.nCopies(job.concurrency(), null));
    this.factory = factory;
  }

  public T get(int worker) {
    T value = values.get(worker);
    if (value == null) {
      value = factory.get();
      values.set(worker, value);
    }
    return value;
  }

  /** Visits the states made so far. No parallel loop may be running. */
  public void forEach(Consumer<T> action) {
    for (T value : values) {
      if (value != null) {
        action.accept(value);
      }
    }
  }
}
