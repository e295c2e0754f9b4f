package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.formats.TableException;
import influence.formats.network.Network;
import influence.formats.network.Times;
import influence.formats.time.DateOrder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists with a column of times. */
class ContactsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1735650300                            | 1735650300
          -5                                    | -5
          1735650300.25                         | 1.73565030025E9
          1735650300,25                         | 1.73565030025E9
          1.735.650.300                         | 1735650300
          1.7356503e+09                         | 1735650300
          2024-12-31                            | 2024-12-31
          2024/12/31 13:05                      | 2024-12-31T13:05
          2024-12-31 13:05:00                   | 2024-12-31T13:05
          2024-12-31T13:05:07.123456789         | 2024-12-31T13:05:07.123456789
          2024-12-31 13:05:07,5                 | 2024-12-31T13:05:07.500
          2024-12-30T24:00                      | 2024-12-31T00:00
          2024-12-31T13:05Z                     | 2024-12-31T13:05Z
          20241231T130507Z                      | 2024-12-31T13:05:07Z
          2024-12-31 13:05:00+01                | 2024-12-31T13:05+01:00
          2024-12-31 13:05:00 -0530             | 2024-12-31T13:05-05:30
          2024-12-31 13:05:00 UTC               | 2024-12-31T13:05Z
          2024-12-31T13:05+01:00[Europe/Berlin] | 2024-12-31T13:05+01:00
          2024-07-31 13:05 Europe/Berlin        | 2024-07-31T13:05+02:00
          Tue, 31 Dec 2024 13:05:00 GMT         | 2024-12-31T13:05Z
          31/12/2024 13:05                      | 2024-12-31T13:05
          12/31/24 1:05 PM                      | 2024-12-31T13:05
          12/31/99 12:05 am                     | 1999-12-31T00:05
          12/31/2024, 12:05:00 PM               | 2024-12-31T12:05
          31.12.2024                            | 2024-12-31
          31.12.2024 13.05.07                   | 2024-12-31T13:05:07
          5/5/2024                              | 2024-05-05
          31-Dec-2024                           | 2024-12-31
          1-FEB-24                              | 2024-02-01
          1st August 2024                       | 2024-08-01
          Dec 31, 2024                          | 2024-12-31
          Sept. 3, 2024 1 PM                    | 2024-09-03T13:00
          June 3, 2024                          | 2024-06-03
          """)
  void spellingsOfATime(String written, String meant) throws IOException {
    for (String separator : List.of(";", "\t", " ")) {
      String text = String.join(separator, "Ann", "7", written);
      assertThat(contacts(text, timed())).as("%s", text).containsExactly("Ann>7 " + meant);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2024-12-31 13:05\nb c 2025-01-02\n",
        "from to date time\na b 12/31/2024 1:05 PM\nb c 1/2/2025 12:00 AM\n",
        "a b Dec 31, 2024 13:05\nb c Jan 2, 2025\n",
        "Calls\nwer;wen;wann\na;b;31.12.2024 13:05\nb;c;02.01.2025\n",
        "to,from,day,hour\nb,a,2024-12-31,13:05\nc,b,2025-01-02,0:00\n"
      })
  void formsOfOneFile(String text) throws IOException {
    assertThat(contacts(text, timed()))
        .containsExactly("a>b 2024-12-31T13:05", "b>c 2025-01-02T00:00");
  }

  @Test
  void timesMayComeFirstAndCountAsOneColumn() throws IOException {
    Network network =
        read("2024-12-31 13:05 a b 0.25\n", new EdgeListOptions().times("1").weights("4", 1));
    assertThat(network.name(network.target(0))).isEqualTo("b");
    assertThat(network.weight(0)).isEqualTo(0.25);
  }

  @Test
  void aWeightAfterADateIsNoTimeOfDay() throws IOException {
    assertThat(read("a b 2024-12-31 0.25\n", timed().weights("4", 1)).weight(0)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"173565030000000000", "1735650300.00000000"})
  void nanosecondsKeepTheirOrder(String start) throws IOException {
    assertThat(read("a b %1$s2\nb c %1$s1\n".formatted(start), timed()).times())
        .isEqualTo(new Times(Times.Type.LONG, List.of(1735650300000000002L, 1735650300000000001L)));
  }

  @Test
  void theLastLineCanSettleTheOrderOfAllDates() throws IOException {
    String text = "a,b,01/02/2024\n".repeat(300);
    assertThat(contacts(text + "a,b,13/02/2024", timed())).startsWith("a>b 2024-02-01");
    assertThat(contacts(text + "a,b,02/13/2024", timed())).startsWith("a>b 2024-01-02");
    assertThatThrownBy(() -> contacts(text, timed()))
        .hasMessageContainingAll("01/02/2024", "--date-order dmy");
    assertThat(contacts(text, timed().dateOrder(DateOrder.MDY))).startsWith("a>b 2024-01-02");
    assertThatThrownBy(() -> contacts(text + "a,b,13/02/2024", timed().dateOrder(DateOrder.MDY)))
        .hasMessageContainingAll("line 301", "--date-order mdy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5                 | ''                   | has no time in column 3
          5                 | soon                 | neither a number nor a date
          5                 | 31 12 2024           | neither a number nor a date
          5                 | 13:05                | neither a number nor a date
          5                 | 99999999999999999999 | beyond 64 bits
          5                 | 2024-12-31           | all as numbers, or all as dates
          2024-12-31T13:05Z | 2024-12-31 13:05     | a zone, or none
          2024-12-31T13:05Z | 2024-12-31           | a zone, or none
          2024-12-31T13:05Z | 2024-12-31 13:05 IST | Write an offset
          2024-12-31        | 2023-02-29           | no such day
          2024-12-31        | 2024-12-31 13:05 PM  | no such day
          31/12/2024        | 12/31/2024           | in one order
          """)
  void aBadTimeIsNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> read("a;b;%1$s\nb;c;%1$s\nc;a;%2$s\n".formatted(good, bad), timed()))
        .isInstanceOf(TableException.class)
        .hasMessageStartingWith("line 3 ")
        .hasMessageContainingAll(bad, message);
  }

  private static EdgeListOptions timed() {
    return new EdgeListOptions().times("3");
  }

  private static Network read(String text, EdgeListOptions options) throws IOException {
    return EdgeListReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), options).network();
  }

  private static List<String> contacts(String text, EdgeListOptions options) throws IOException {
    Network network = read(text, options);
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc ->
                "%s>%s %s"
                    .formatted(
                        network.name(network.source(arc)),
                        network.name(network.target(arc)),
                        network.times().values().get(arc)))
        .toList();
  }
}
