package influence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import influence.cli.report.LogVerdict;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource({
    "3, 0, false",
    "110, 100, false",
    "103000, 100000, false",
    "50, 80, false",
    "20, 2, true",
    "1200, 1000, true"
  })
  void influenceMustExceedNoiseAndAFewPercent(double observed, double chance, boolean shown) {
    assertThat(Validation.exceedsChance(observed, chance)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "0.4, 0.05, true, about 40 % are credited to influence. Any others would have happened anyway",
    "0.09, 0.05, false, too few to tell from none",
    "0.4, 0.06, false, does not help to forecast"
  })
  void influenceNeedsATenthOfTheFollowersAndABetterForecast(
      double share, double logLoss, boolean shown, String words) {
    Map<String, Object> learned = learned(0.5);
    learned.put("causedShare", share);
    learned.put(
        "validation",
        Map.of(
            "itemCount",
            20L,
            "logLoss",
            logLoss,
            "noInfluenceLogLoss",
            0.06,
            "baselineLogLoss",
            0.07,
            "weightedCascadeLogLoss",
            0.3,
            "observedFollowers",
            90L,
            "predictedFollowers",
            88.0,
            "causedFollowers",
            36.0));
    LogVerdict verdict = Validation.judge(learned);
    assertThat(verdict.showsInfluence()).isEqualTo(shown);
    assertThat(verdict.summary()).contains(words);
    assertThat(verdict.summary().contains("no influence")).isEqualTo(!shown);
    assertThat(String.join(" ", verdict.details()))
        .contains("0.0600 without any influence", "36 credited to influence");
  }

  @Test
  void aMissingValidationIsExplained() {
    assertThat(String.join(" ", Validation.judge(learned(0.5)).details()))
        .contains("2 actions", "50 %", "too small to validate");
  }

  @Test
  void aLogWithoutFollowersShowsNoInfluence() {
    LogVerdict verdict = Validation.judge(learned(1));
    assertThat(verdict.showsInfluence()).isFalse();
    assertThat(verdict.summary()).contains("every probability is 0");
  }

  private static Map<String, Object> learned(double spontaneousShare) {
    return new HashMap<>(
        Map.of(
            "actionCount",
            2L,
            "itemCount",
            1L,
            "meanProbability",
            0.5,
            "spontaneousShare",
            spontaneousShare));
  }
}
