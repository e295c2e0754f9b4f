package influence.core.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.core.BacktestScores;
import influence.core.Coincidence;
import influence.core.InfluenceGraph;
import influence.core.RunOptions;
import influence.fixtures.data.RealLog;
import influence.fixtures.data.RealNetwork;
import influence.fixtures.logs.Action;
import influence.formats.network.Network;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One set of defaults on four real logs, with the items whose id is divisible by 5 held out. */
class RealLogTest {
  /** The losses are those of EM with sender and receiver shrinkage of fixed strengths 1 and 2. */
  @ParameterizedTest
  @CsvSource({"CIAO, 0.0170", "TWITTER, 0.0931", "ANDROID, 0.0620", "CHRISTIANITY, 0.0527"})
  void withCoincidenceItForecastsHeldOutItems(RealLog source, double referenceLoss) {
    assertThat(scores(source, Coincidence.KEEP).logLoss()).isLessThanOrEqualTo(referenceLoss);
  }

  @Test
  void netOfCoincidenceItForecastsThemAsWell() {
    double product = 1;
    for (RealLog source : RealLog.values()) {
      BacktestScores net = scores(source, Coincidence.REMOVE);
      assertThat(net.logLoss()).as("%s", source).isLessThan(net.noInfluenceLogLoss().orElseThrow());
      double ratio = net.logLoss() / scores(source, Coincidence.KEEP).logLoss();
      assertThat(ratio).as("%s", source).isLessThan(1.1);
      product *= ratio;
    }
    assertThat(product).isLessThan(1);
  }

  /** Also checks that the followers are predicted within a factor of 1.5. */
  private static BacktestScores scores(RealLog source, Coincidence coincidence) {
    assumeTrue(RealNetwork.available(), "no folder of real networks was given");
    Network network = source.network();
    Map<Boolean, List<Action>> heldOut =
        source.actions(network).stream()
            .collect(Collectors.partitioningBy(action -> action.item() % 5 == 0));
    InfluenceGraph learned =
        LearningTest.builder(network)
            .build()
            .learn(LearningTest.actions(heldOut.get(false)), coincidence, RunOptions.defaults())
            .graph();
    BacktestScores scores =
        learned.backtest(LearningTest.actions(heldOut.get(true)), RunOptions.defaults());
    assertThat(scores.predictedFollowers() / (double) scores.observedFollowers())
        .as("%s", source)
        .isBetween(1 / 1.5, 1.5);
    return scores;
  }
}
