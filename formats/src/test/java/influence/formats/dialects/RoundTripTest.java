package influence.formats.dialects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import influence.formats.TableException;
import influence.formats.actionlog.ActionLogOptions;
import influence.formats.actionlog.ActionLogReader;
import influence.formats.edgelist.EdgeListOptions;
import influence.formats.edgelist.EdgeListReader;
import influence.formats.network.Actions;
import influence.formats.network.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is saved in any dialect is read back the same or refused, and never differently. */
class RoundTripTest {
  private static final int FILES = Integer.getInteger("influence.files", 400);

  private record Draw(
      SplittableRandom random,
      Sheet sheet,
      Function<LocalDate, String> calendar,
      List<LocalDate> days) {
    static Draw of(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      Sheet sheet = new Sheet(random);
      List<LocalDate> days =
          random
              .ints(4 + random.nextInt(25), 0, 400)
              .mapToObj(LocalDate.of(2023, 6, 1)::plusDays)
              .toList();
      return new Draw(random, sheet, sheet.calendar(), days);
    }
  }

  @ParameterizedTest
  @EnumSource
  void networks(Dialect dialect) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < FILES; seed++) {
      Draw draw = Draw.of(seed);
      int count = 3 + draw.random.nextInt(8);
      List<String> names =
          dialect == Dialect.MATRIX_MARKET
              ? IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList()
              : draw.sheet.names(count, "user");
      List<Dialect.Edge> edges =
          draw.days.stream()
              .map(
                  day ->
                      new Dialect.Edge(
                          draw.random.nextInt(count),
                          draw.random.nextInt(count),
                          draw.random.nextInt(9) / 8.0,
                          draw.calendar.apply(day)))
              .toList();
      String text = dialect.save(names, edges, draw.sheet);
      boolean numbered = dialect == Dialect.BARE_TABLE || dialect == Dialect.MATRIX_MARKET;
      boolean timed = dialect.hasTimes() && draw.random.nextBoolean();
      EdgeListOptions options = new EdgeListOptions().weights(numbered ? "3" : "weight", 1);
      try {
        Network read =
            EdgeListReader.read(
                    bytes(text), timed ? options.times(numbered ? "4" : "time") : options)
                .network();
        assertThat(
                IntStream.range(0, read.arcCount())
                    .mapToObj(
                        arc ->
                            List.of(
                                read.name(read.source(arc)),
                                read.name(read.target(arc)),
                                "" + read.weight(arc))))
            .as("%s", text)
            .isEqualTo(
                edges.stream()
                    .map(
                        edge ->
                            List.of(
                                names.get(edge.source()),
                                names.get(edge.target()),
                                "" + edge.weight()))
                    .toList());
        assertThat(!dialect.keepsLoneNodes() || read.nodeCount() == count).as("%s", text).isTrue();
        if (timed) {
          assertThat(ranks(read.times().values())).as("%s", text).isEqualTo(ranks(draw.days));
        }
      } catch (TableException e) {
        refused++;
      }
    }
    // Unquoted hashtags must be asked about, and dates such as 24-03-30 in every dialect.
    boolean table =
        EnumSet.of(Dialect.TABLE, Dialect.BARE_TABLE, Dialect.NETWORKX).contains(dialect);
    assertThat(refused).isLessThan(table ? FILES / 2 : FILES / 8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void logs(boolean titled) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 4 * FILES; seed++) {
      Draw draw = Draw.of(seed);
      List<String> users = draw.sheet.names(6, "user");
      List<String> items = draw.sheet.names(4, "item");
      boolean parted = titled && draw.random.nextInt(4) == 0;
      List<List<String>> table = new ArrayList<>();
      table.add(
          parted
              ? List.of("user", "item", "year", "month", "day")
              : draw.sheet.pick(
                  List.of("user", "item", "time"),
                  List.of("Customer", "Product ID", "Order date")));
      for (LocalDate day : draw.days) {
        List<String> row =
            new ArrayList<>(
                List.of(users.get(draw.random.nextInt(6)), items.get(draw.random.nextInt(4))));
        row.addAll(
            parted
                ? List.of("" + day.getYear(), "" + day.getMonthValue(), "" + day.getDayOfMonth())
                : List.of(draw.calendar.apply(day)));
        table.add(row);
      }
      String text = draw.sheet.save(table, titled);
      try {
        Actions read =
            ActionLogReader.read(
                    bytes(text),
                    Network.of(users, new int[0], new int[0], null),
                    ActionLogOptions.INFERRED)
                .actions();
        assertThat(
                read.actions().stream()
                    .map(
                        action ->
                            List.of(users.get(action.node()), read.items().get(action.item()))))
            .as("%s", text)
            .isEqualTo(table.stream().skip(1).map(row -> row.subList(0, 2)).toList());
        assertThat(ranks(read.times().values())).as("%s", text).isEqualTo(ranks(draw.days));
      } catch (TableException e) {
        refused++;
      }
    }
    // A second column of dates or numbers must be asked about too.
    assertThat(refused).isLessThan(4 * FILES * 3 / 5);
  }

  /**
   * The dates of one file are of one type, and its numbers equally long, so texts sort as they do.
   */
  private static List<Integer> ranks(List<?> times) {
    List<String> sorted = times.stream().map(String::valueOf).sorted().toList();
    return times.stream().map(time -> sorted.indexOf(String.valueOf(time))).toList();
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
