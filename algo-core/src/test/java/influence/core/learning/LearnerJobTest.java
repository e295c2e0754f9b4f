package influence.core.learning;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.graph.Time;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.fixtures.graph.Generators;
import influence.fixtures.logs.Market;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator sees of a running learner. */
class LearnerJobTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void progressMovesInSmallStepsWhileItFits(boolean withBackground) {
    Network network = Generators.powerLaw(600, 6000, 1);
    Model model = TestModels.powerLaw(600, 6000, Probability.WEIGHTED_CASCADE);
    Map<String, List<Double>> seen = new HashMap<>();
    AtomicReference<Job> running = new AtomicReference<>();
    Runnable watch =
        () ->
            seen.computeIfAbsent(running.get().phaseName(), name -> new ArrayList<>())
                .add(running.get().progress());
    try (Job job = new Job(1, new MemoryBudget(1L << 30), watch)) {
      running.set(job);
      ActionLog.Builder log = new ActionLog.Builder(job);
      new Market(network, Market.Kind.SMOOTH, 1, 1)
          .log(200, 20)
          .forEach(action -> log.add(action.user(), action.item(), Time.of(action.time())));
      Learner.learn(
          model, log.build(network.nodeCount(), Double.POSITIVE_INFINITY), withBackground, 1, job);
    }
    assertThat(seen.containsKey("fitting the background")).isEqualTo(withBackground);
    for (String phase : List.of("tuning", "fitting")) {
      List<Double> shares = seen.get(phase).stream().distinct().toList();
      assertThat(shares).as(phase).isSorted().hasSizeGreaterThan(20);
      assertThat(shares.get(shares.size() - 1)).as(phase).isGreaterThan(0.6);
    }
  }
}
