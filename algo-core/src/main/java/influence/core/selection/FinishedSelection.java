package influence.core.selection;

import influence.core.runtime.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The rows of a finished selection. */
public final class FinishedSelection implements Selection {
  /** A {@link Seed} of 32 bytes, and up to 8 for its place in a list. */
  public static final int ROW_BYTES = 40;

  private final List<Seed> rows;
  private final long samples;
  private final String method;
  private final @Nullable DoubleSupplier errorBound;
  private OptionalDouble knownBound = OptionalDouble.empty();
  private int position;

  private FinishedSelection(
      List<Seed> rows, long samples, String method, @Nullable DoubleSupplier errorBound) {
    this.method = method;
    this.rows = rows;
    this.samples = samples;
    this.errorBound = errorBound;
  }

  /** Runs a selection to its end. */
  public static FinishedSelection of(Selection seeds, Job job) {
    List<Seed> rows = new ArrayList<>();
    for (Seed seed = seeds.next(); seed != null; seed = seeds.next()) {
      job.reserve(ROW_BYTES, "the seeds");
      rows.add(seed);
    }
    return new FinishedSelection(rows, seeds.samples(), seeds.method(), null);
  }

  /** The bound is computed only if it is asked for. */
  public FinishedSelection with(long allSamples, DoubleSupplier bound) {
    return new FinishedSelection(rows, allSamples, method, bound);
  }

  /** The seeds with their measured gains. */
  public FixedOrder order() {
    return new FixedOrder(nodes(), rows.stream().mapToDouble(Seed::gain).toArray(), samples);
  }

  public List<Seed> rows() {
    return rows;
  }

  public int[] nodes() {
    return rows.stream().mapToInt(Seed::node).toArray();
  }

  public double spread() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).spread();
  }

  @Override
  public @Nullable Seed next() {
    return position < rows.size() ? rows.get(position++) : null;
  }

  @Override
  public long samples() {
    return samples;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public OptionalDouble errorBound() {
    if (errorBound != null && knownBound.isEmpty()) {
      knownBound = OptionalDouble.of(errorBound.getAsDouble());
    }
    return knownBound;
  }
}
