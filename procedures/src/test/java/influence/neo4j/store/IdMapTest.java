package influence.neo4j.store;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdMapTest {

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 1000, 1L << 40})
  void agreesWithBinarySearchInLittleMemory(long maxGap) {
    Random random = new Random(maxGap);
    for (int size : new int[] {0, 1, 2, 50, 5000}) {
      long[] ids = new long[size];
      long id = 7;
      for (int i = 0; i < size; i++) {
        id += random.nextInt(4) == 0 ? 1 + random.nextLong(maxGap) : 1;
        ids[i] = id;
      }
      try (Job job = new Job(1, new MemoryBudget(1 << 20), () -> {})) {
        IdMap map = new IdMap(ids, job);

        LongStream.concat(
                LongStream.of(-1, 0, Long.MAX_VALUE),
                Arrays.stream(ids).flatMap(x -> LongStream.of(x - 1, x, x + 1)))
            .forEach(
                probe ->
                    assertThat(map.ordinal(probe))
                        .isEqualTo(Math.max(-1, Arrays.binarySearch(ids, probe))));
        assertThat(map.sizeInBytes()).isLessThanOrEqualTo(14L * size + 8);
      }
    }
  }
}
