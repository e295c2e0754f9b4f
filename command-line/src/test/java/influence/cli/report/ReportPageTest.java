package influence.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportPageTest {
  @ParameterizedTest
  @CsvSource({
    "100, 5, just as well",
    "99, 2, do as well",
    "101, 2, do as well",
    "80, 2, 25.0\u00A0% more",
    "110, 2, take the best-connected"
  })
  void aLeadIsClaimedOnlyBeyondTheError(double rivals, int shared, String verdict) {
    assertThat(ReportPage.verdict(simulated(100), simulated(rivals), shared, 5)).contains(verdict);
  }

  private static Map<String, Object> simulated(double spread) {
    return Map.of("spread", spread, "lowerBound", spread - 1, "upperBound", spread + 1);
  }
}
