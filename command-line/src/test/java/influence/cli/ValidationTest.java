package influence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    assertThat(Validation.showsInfluence(observed, chance)).isEqualTo(shown);
  }

  @Test
  void aMissingValidationIsExplained() {
    List<String> lines =
        Validation.describe(
            Map.of(
                "actionCount",
                2L,
                "itemCount",
                1L,
                "meanProbability",
                0.5,
                "spontaneousShare",
                0.5));
    assertThat(String.join(" ", lines)).contains("2 actions", "50 %", "too small to validate");
  }
}
