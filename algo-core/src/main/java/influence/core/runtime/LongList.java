package influence.core.runtime;

/** A growing list of longs that is charged to a job. Hot loops write to {@link #room} directly. */
public final class LongList extends Padded {
  private final Job job;
  private long[] values;
  private int size;

  public LongList(Job job) {
    this.job = job;
    this.values = job.longs(16);
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return values[index];
  }

  /** The backing array, valid until the list grows. */
  public long[] array() {
    return values;
  }

  public void add(long value) {
    room(1)[size++] = value;
  }

  /** Returns the backing array, with space for {@code more} values beyond the size. */
  public long[] room(int more) {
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

  private void grow(long needed) {
    long[] larger = job.longs(IntList.capacityFor(needed));
    System.arraycopy(values, 0, larger, 0, values.length);
    job.release(8L * values.length);
    values = larger;
  }
}
