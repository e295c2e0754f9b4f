package influence.spark;

import static influence.spark.TestSpark.nodes;
import static influence.spark.TestSpark.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

/** What the passes of the partitioned route cost, and that no way of drawing them changes them. */
class PassesIT {
  private static SparkGraphBuilder chain(int length) {
    return SparkGraph.fromEdges(
            table(
                "source int, target int",
                IntStream.range(1, length).mapToObj(node -> RowFactory.create(node - 1, node))))
        .probability(1)
        .route(Route.PARTITIONED)
        .partitions(2);
  }

  private static List<String> sketches(SparkGraph graph) {
    return graph.sketches(3, 0).sort("node").collectAsList().stream()
        .map(row -> Arrays.toString((byte[]) row.get(1)))
        .toList();
  }

  private static <T> T listening(SparkListener listener, Supplier<T> work) throws TimeoutException {
    TestSpark.SESSION.sparkContext().listenerBus().waitUntilEmpty();
    TestSpark.SESSION.sparkContext().addSparkListener(listener);
    try {
      T result = work.get();
      TestSpark.SESSION.sparkContext().listenerBus().waitUntilEmpty();
      return result;
    } finally {
      TestSpark.SESSION.sparkContext().removeSparkListener(listener);
    }
  }

  @Test
  void aLateStepShufflesNoMoreThanAnEarlyOneAndHasNoLongerLineage() throws TimeoutException {
    List<Long> bytes = new ArrayList<>();
    List<Integer> lineages = new ArrayList<>();
    SparkListener steps =
        new SparkListener() {
          @Override
          public void onStageCompleted(SparkListenerStageCompleted stage) {
            lineages.add(stage.stageInfo().rddInfos().size());
            if (stage.stageInfo().name().startsWith("flatMapToPair")) {
              bytes.add(stage.stageInfo().taskMetrics().shuffleWriteMetrics().bytesWritten());
            }
          }
        };
    try (SparkGraph graph = chain(60).build()) {
      int held = TestSpark.SESSION.sparkContext().getPersistentRDDs().size();
      assertThat(listening(steps, () -> graph.simulate(nodes(0), 0.5, 0).first()).getDouble(0))
          .isBetween(58.0, 60.0);
      assertThat(TestSpark.SESSION.sparkContext().getPersistentRDDs().size())
          .isLessThanOrEqualTo(held);
    }
    assertThat(bytes).hasSizeGreaterThan(20);
    assertThat(Collections.max(bytes.subList(10, bytes.size())))
        .isLessThan(Collections.max(bytes.subList(0, 10)));
    assertThat(Collections.max(lineages)).isLessThan(20);
  }

  @Test
  void hopelessWorkIsRefusedAfterAPilot() {
    try (SparkGraph graph = chain(40).room(10_000).build()) {
      assertThatThrownBy(() -> graph.sketches(2.5e8, 0))
          .hasMessageContainingAll("A pilot shows", "take the local route");
    }
  }

  @Test
  void samplesThatDoNotFitAreDrawnInPartsAndStayTheSame() throws TimeoutException {
    Set<String> said = new HashSet<>();
    SparkListener descriptions =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            said.add(job.properties().getProperty("spark.job.description", ""));
          }
        };
    try (SparkGraph whole = chain(8).build();
        SparkGraph cramped = chain(8).room(8000).build()) {
      assertThat(listening(descriptions, () -> sketches(cramped))).isEqualTo(sketches(whole));
    }
    assertThat(said).anyMatch(description -> description.matches(".*, [1-9]\\d % drawn.*"));
  }
}
