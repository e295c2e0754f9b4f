package influence.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.runtime.Job;
import org.junit.jupiter.api.Test;

class IntArrayTest {
  @Test
  void readsCopiesAndTruncatesAcrossPages() {
    long boundary = 1L << 26;
    Job job = TestModels.job();
    IntArray array = new IntArray(boundary + 10, job, "a test");
    for (int i = 0; i < 6; i++) {
      array.set(boundary - 3 + i, i + 1);
    }
    int[] copy = new int[6];
    array.copyTo(boundary - 3, copy, 6);
    assertThat(copy).containsExactly(1, 2, 3, 4, 5, 6);
    IntArray shorter = array.truncate(boundary + 1, job);
    assertThat(shorter.get(boundary)).isEqualTo(4);
    assertThat(job.heldBytes()).isEqualTo(shorter.sizeInBytes());
  }
}
