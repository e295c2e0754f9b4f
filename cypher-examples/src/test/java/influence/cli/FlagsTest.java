package influence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class FlagsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seeds 0                                      | --seeds must be 1 or more
          --seeds many                                   | many
          --sedes 3                                      | --sedes
          --reverse --undirected                         | exclude each other
          --probability 1.5                              | --probability is 1.5
          --probability NaN                              | --probability is NaN
          --skip 1                                       | need --edges
          --http-port 7474                               | needs --serve
          --edges missing.txt                            | no such file
          --edges FILE --weight-column 3                 | --probability weighted-cascade
          --edges FILE --weight-column 2                 | column 2 holds nodes
          --edges FILE --weight-column 3 --probability 1 | leave out --probability
          --edges FILE --columns 1                       | two numbers
          --edges FILE --columns 1,4                     | no node in column 4
          --edges FILE --separator comma                 | no node in column 2
          --edges FILE --encoding morse                  | morse is unknown
          --edges FILE --time-column 0                   | counts from 1
          --edges FILE --time-column 4                   | no time in column 4
          --edges FILE --time-column 2 --columns 1,2     | column 2 holds nodes
          --edges FILE --time-column 3 --weight-column 3 | two different columns
          --edges FILE --date-order dmy                  | needs --time-column or --actions
          --edges FILE --min-weight 1                    | needs --weight-column
          --edges FILE --weight-column 3 --min-weight x  | Pass a number
          --edges FILE --weight-column rating            | no column has that title
          --edges FILE --adjacency --columns 1,2         | has no columns
          --edges FILE --output FILE                     | uses that file already
          --report missing/report.html                   | folder does not exist
          --edges FILE --keep-coincidence                | needs --actions
          --actions FILE                                 | needs --edges
          --edges FILE --actions missing.txt             | missing.txt: there is no such file
          --edges FILE --actions FILE --time-column 3    | --actions and --time-column exclude
          --edges FILE --actions FILE --probability 1    | --actions and --probability exclude
          --edges FILE --actions FILE --weight-column 3  | --actions and --weight-column exclude
          """)
  void badInputIsRefusedWithoutAStackTrace(String flags, String message) throws IOException {
    DemoRun run = DemoRun.of(arguments(flags));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --probability trivalency       | {orientation: 'REVERSE', probability: 'TRIVALENCY'}
          --reverse                      | {orientation: 'NATURAL'}
          --edges FILE --probability 0,5 | {orientation: 'NATURAL', probability: 0.5}
          --edges FILE --reverse         | {orientation: 'REVERSE'}
          --edges FILE --undirected      | {orientation: 'UNDIRECTED'}
          --edges FILE --count-repeats   | {orientation: 'NATURAL', aggregation: 'COUNT'}
          --edges FILE --weight-column 3 --min-weight 6 --probability 1 | {orientation: 'NATURAL', probability: 1.0}
          --edges FILE --time-column 3   | {orientation: 'NATURAL', model: 'CONTACTS', timeProperty: 'time'}
          """)
  void flagsBecomeProjectionKeys(String flags, String keys) throws IOException {
    NetworkFlags parsed = CommandLine.populateCommand(new NetworkFlags(), arguments(flags));
    assertThat(parsed.load(false, new PrintWriter(new StringWriter())).projectionKeys())
        .isEqualTo(keys);
  }

  @Test
  void itSaysWhoInfluencesWhomAndWhatItMerged() throws IOException {
    String file = Files.writeString(folder.resolve("twice.txt"), "a b\nb a\na b\n").toString();
    StringWriter said = new StringWriter();
    CommandLine.populateCommand(new NetworkFlags(), "--edges", file, "--reverse")
        .load(false, new PrintWriter(said, true));
    assertThat(said.toString())
        .contains("\"b\" influences \"a\"", "Merged 1 repeated edge", "--count-repeats");
  }

  @Test
  void aPortInUseIsRefused() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(taken.getLocalPort());
      assertThat(DemoRun.of("--port", port).err()).contains("--port " + port + " cannot be used");
    }
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    Stream<String> flags = Stream.of(DemoRun.of("--help").out().split("[^-a-z]+", -1));
    assertThat(Files.readString(Path.of("../docs/demo.md")))
        .contains(flags.filter(word -> word.startsWith("--")).toList());
  }

  private String[] arguments(String flags) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.txt"), "1 2 5\n2 3 7\n");
    return Stream.of(flags.split(" ", -1))
        .map(word -> word.equals("FILE") ? file.toString() : word)
        .toArray(String[]::new);
  }
}
