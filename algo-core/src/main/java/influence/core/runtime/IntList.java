package influence.core.runtime;

import java.util.Arrays;

/** A growing list of ints that is charged to a job. Hot loops write to {@link #room} directly. */
public final class IntList extends Padded {
  private final Job job;
  private int[] values;
  private int size;

  public IntList(Job job) {
    this.job = job;
    this.values = job.ints(16);
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  /** The backing array, valid until the list grows. */
  public int[] array() {
    return values;
  }

  public void add(int value) {
    room(1)[size++] = value;
  }

  public void addAll(int[] others) {
    System.arraycopy(others, 0, room(others.length), size, others.length);
    size += others.length;
  }

  /** Returns the backing array, with space for {@code more} values beyond the size. */
  public int[] room(int more) {
    if (more > values.length - size) {
      grow((long) size + more);
    }
    return values;
  }

  public void resize(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** A copy of the values, charged to the job. */
  public int[] toArray() {
    job.reserve(4L * size, "working arrays");
    return Arrays.copyOf(values, size);
  }

  /** This list must not be used afterwards. */
  public void release() {
    job.release(4L * values.length);
  }

  private void grow(long needed) {
    int[] larger = job.ints(capacityFor(needed));
    System.arraycopy(values, 0, larger, 0, values.length);
    job.release(4L * values.length);
    values = larger;
  }

  static int capacityFor(long needed) {
    if (needed > Job.MAX_ARRAY_LENGTH) {
      throw new InfluenceException(
          "One step of this call holds more than 2^31 entries. Use a smaller projection or lower"
              + " probabilities.");
    }
    return (int) Math.min(Job.MAX_ARRAY_LENGTH, needed + needed / 2);
  }
}
