package influence.formats.actionlog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.formats.TableException;
import influence.formats.network.Actions;
import influence.formats.network.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionLogReaderTest {
  private static final Network NETWORK =
      Network.of(List.of("Ann", "Bob", "7"), new int[] {0, 1}, new int[] {1, 2}, null);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bob,tea,2024-12-31 13:05\nAnn,jam,2024-12-30\n",
        "# orders\nBob tea 31/12/2024 13:05\nAnn jam 30/12/2024\n",
        "Orders of December;;\n\nKunde;Ware;Datum\nBob;tea;31.12.2024 13:05\nAnn;jam;30.12.2024\n",
        "Order date,Product ID,Price,Customer\n\"Dec 31, 2024 1:05 PM\",tea,3,Bob\n30-Dec-24,jam,2,Ann\n",
        "account,signup_date,user,item,time\n1,2020-01-01,Bob,tea,2024-12-31 13:05\n2,,Ann,jam,2024-12-30\n",
        "date time item user\n2024-12-31 13:05 tea Bob\n2024-12-30 00:00 jam Ann\n",
        "flavour\tuser\tmoment\ntea\tBob\t2024-12-31T13:05\njam\tAnn\t2024-12-30\n",
        "user,item,date,time\nBob,tea,2024-12-31,13:05\nuser,item,date,time\nAnn,jam,2024-12-30,\n",
        "user,item,watch_time,created_at\nBob,tea,30,2024-12-31 13:05\nAnn,jam,12,2024-12-30\n",
        ",a,b,c\n0,Bob,tea,2024-12-31 13:05\n1,Ann,jam,2024-12-30\n",
        ",Bob,tea,2024-12-31 13:05,3\n,Ann,jam,2024-12-30,2\n"
      })
  void formsOfOneLog(String text) throws IOException {
    assertThat(actions(read(text)))
        .containsExactly("Bob tea 2024-12-31T13:05", "Ann jam 2024-12-30T00:00");
  }

  @Test
  void repeatsAndTiesAreKeptAndAnItemMayBeNamedLikeAUser() throws IOException {
    ActionLog log = read("7 7 9\nAnn 7 9\n7 7 2\nBob Ann 1\n");
    assertThat(actions(log)).containsExactly("7 7 9", "Ann 7 9", "7 7 2", "Bob Ann 1");
    assertThat(log.actions().items()).containsExactly("7", "Ann");
  }

  @Test
  void usersOutsideTheNetworkAreCounted() throws IOException {
    ActionLog log = read("Cy,tea,1\nAnn,jam,2\nCy,jam,3\nann,tea,4\n");
    assertThat(actions(log)).containsExactly("Ann jam 2");
    assertThat(String.join(" ", log.notes()))
        .contains(
            "3 of 4 actions",
            "2 of the users",
            "Cy",
            "\"ann\" differs from a node only in its case");
  }

  @Test
  void aLineThatIsLeftOutStillSettlesTheDateOrder() throws IOException {
    assertThat(actions(read("Ann,tea,1/2/2024\nCy,tea,1/13/2024\n")))
        .containsExactly("Ann tea 2024-01-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,item,time                           | holds no actions
          user,item,rating~Ann,tea,4               | no column of times
          user,item,month,day~Ann,tea,1,30 | not its year
          user,game,playtime~Ann,go,30 | no column of times
          [["Ann", "tea", 1]]                      | this is JSON
          tea,Ann,1~jam,Bob,2                      | none of the users in column 1, such as "tea"
          Ann,tea,1~Bob,,2                         | line 2 ("Bob,,2") has no item
          Ann tea 1~Bob tea~Ann jam 2              | line 2 ("Bob tea") has no time
          Ann,tea,1~Bob,tea, green,2~Ann,jam,3     | Put quotes
          Ann,tea,1~Bob,#N/A,2                     | in place of the item
          Ann,tea,5,1735650300~Bob,tea,4,1735650301 | --action-columns 1,2,3 or --action-columns 1,2,4
          time,shop,user,ware~1,x,Ann,tea          | which column is which
          Ann,tea,1/2/2024                         | --date-order
          """)
  void aBadLogIsExplained(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('~', '\n')))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,item,year,month,day~Bob,tea,2024,1,30~Ann,jam,2024,2,2                      | 2024-01-30 2024-02-02
          day,month,year,user,item~30,1,24,Bob,tea~2,Feb,24,Ann,jam                        | 2024-01-30 2024-02-02
          user,item,year,month,day,hour~Bob,tea,2024,1,30,9~Ann,jam,2024,2,2,23            | 2024-01-30T09:00 2024-02-02T23:00
          time,user,item,date~9:05,Bob,tea,2024-01-30~23:00,Ann,jam,2024-02-02             | 2024-01-30T09:05 2024-02-02T23:00
          user,item,date,duration~Bob,tea,2024-01-30,03:45~Ann,jam,2024-02-02,02:10        | 2024-01-30 2024-02-02
          user,item,yr,mo,day,time~Bob,tea,2024,1,30,9:05~Ann,jam,2024,2,2,23:00 | 2024-01-30T09:05 2024-02-02T23:00
          user,item,date,hour~Bob,tea,20240130,9~Ann,jam,20240202,23 | 2024-01-30T09:00 2024-02-02T23:00
          '# time item user~5 tea Bob~6 jam Ann'                                           | 5 6
          user_id,user_name,product_name,product_id,date~1,Bob,tea,4,5~2,Ann,jam,9,6       | 5 6
          order_id,customer,product,store_id,date~1,Bob,tea,4,5~2,Ann,jam,4,6              | 5 6
          """)
  void oneReadingFits(String lines, String times) throws IOException {
    List<String> both = List.of(times.split(" ", -1));
    assertThat(actions(read(lines.replace('~', '\n'))))
        .containsExactly("Bob tea " + both.get(0), "Ann jam " + both.get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          customer,signup_date,product,purchase_date~Ann,2023-06-01,tea,2024-03-01 | 1,3,2 | 1,3,4
          customer,signup_date,product,bought~Ann,2023-06-01,tea,2024-03-01        | 1,3,2 | 1,3,4
          userID,artistID,tagID,day,month,year~Ann,52,13,30,1,2024                 | 1,2,6+5+4 | 1,3,6+5+4
          userId,movieId,tag,timestamp~Ann,52,fun,1735650300                       | 1,2,4 | 1,3,4
          buyer,reviewer,product,date~Ann,Bob,tea,2024-03-01                       | 1,3,4 | 2,3,4
          Ann tea 2024 1 30~Bob tea 2024 2 2                                       | 1,2,3+4+5 | 1,2,3
          Ann,tea,2023-06-01,2024-03-01                                            | 1,2,3 | 1,2,4
          Ann,2024-03-01,52~Bob,2024-03-02,52                                      | 1,3,2 | 1,2,3
          user,item,date,time~Ann,tea,2024-03-01,1430 | 1,2,3 | 1,2,4
          user_id,asin,timestamp,url~Ann,B01,1735650300,a.org | 1,2,3 | 1,4,3
          """)
  void twoReadingsStopItUntilEitherFlagIsPassed(String lines, String one, String other)
      throws IOException {
    String text = lines.replace('~', '\n');
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("--action-columns " + one + " or --action-columns " + other);
    assertThat(actions(read(text, one))).isNotEmpty().isNotEqualTo(actions(read(text, other)));
  }

  @Test
  void theChoiceIsSaidByTitleWithTheFirstRow() throws IOException {
    assertThat(read("wer,was,J,M,T\nAnn,tea,2024,1,30\n", "wer,was,J+M+T").notes())
        .contains(
            "In line 2, the user is \"Ann\" (under \"wer\"), the item is \"tea\" (under \"was\"), the time is \"2024-1-30\" (under \"J+M+T\").");
    assertThatThrownBy(() -> read("Ann,tea,1\n", "1,1,3")).hasMessageContaining("a column twice");
  }

  @Test
  void anOrderNumberIsNoSilentComment() {
    assertThatThrownBy(() -> read("Name,user,item,time\n#1001,Ann,tea,1\nWEB-7,Bob,mug,2\n"))
        .hasMessageContainingAll("line 2", "--comment none");
  }

  private static ActionLog read(String text, String columns) throws IOException {
    return ActionLogReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        NETWORK,
        new ActionLogOptions(null, null, null, null, List.of(columns.split(",", -1)), false));
  }

  private static ActionLog read(String text) throws IOException {
    return ActionLogReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), NETWORK, ActionLogOptions.INFERRED);
  }

  private static List<String> actions(ActionLog log) {
    Actions read = log.actions();
    return IntStream.range(0, read.actions().size())
        .mapToObj(
            at ->
                "%s %s %s"
                    .formatted(
                        NETWORK.name(read.actions().get(at).node()),
                        read.items().get(read.actions().get(at).item()),
                        read.times().values().get(at)))
        .toList();
  }
}
