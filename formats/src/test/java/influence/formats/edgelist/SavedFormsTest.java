package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import influence.formats.TableException;
import influence.formats.network.Network;
import influence.formats.network.RandomArcs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random networks in random combinations of the forms that people save: never a wrong reading. */
class SavedFormsTest {
  private static final int FILES = 3_000;

  @Test
  void eachGivesTheNetworkOrNamesAFlag() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < FILES; seed++) {
      SavedFile file = new SavedFile(seed);
      EdgeListOptions options =
          file.weighted ? new EdgeListOptions().weights("3", 1) : new EdgeListOptions();
      try {
        Network read = EdgeListReader.read(new ByteArrayInputStream(file.bytes), options).network();
        assertThat(arcs(read)).as("%s", file.text).isEqualTo(arcs(file.network));
      } catch (TableException e) {
        assertThat(e)
            .as("%s", file.text)
            .hasMessageMatching(".*(could be an edge|be split at).*Pass --.*");
        refused++;
      }
    }
    // A tenth of the files have a header in unknown words above names, which must be asked about.
    assertThat(refused).isLessThan(FILES / 6);
  }

  private static List<String> arcs(Network network) {
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc ->
                network.name(network.source(arc))
                    + ">"
                    + network.name(network.target(arc))
                    + (network.weighted() ? " " + network.weight(arc) : ""))
        .toList();
  }

  private static final class SavedFile {
    final SplittableRandom random;
    final boolean weighted;
    final Network network;
    final String text;
    final byte[] bytes;
    final String separator;
    final boolean quoteAll;

    SavedFile(int seed) {
      random = new SplittableRandom(seed);
      weighted = random.nextBoolean();
      separator = pick("\t", " ", ",", ";", ", ");
      quoteAll = random.nextInt(4) == 0;
      network = network(seed);
      String end = pick("\n", "\r\n", "\r");
      text = String.join(end, lines()) + pick("", end, end + end);
      bytes =
          random.nextBoolean()
              ? text.getBytes(UTF_16)
              : (pick("", "\uFEFF") + text).getBytes(UTF_8);
    }

    private Network network(int seed) {
      int arcs = 4 + random.nextInt(30);
      int nodes = 3 + random.nextInt(6);
      Network shape = Network.collect(nodes, sink -> RandomArcs.powerLaw(nodes, arcs, seed, sink));
      String style = pick("%s", "user%s", "Zoë 李%s", "Lee, Ann %s", "O'Neil \"%s\"");
      return Network.of(
          IntStream.range(0, shape.nodeCount()).mapToObj(node -> style.formatted(node)).toList(),
          IntStream.range(0, arcs).map(shape::source).toArray(),
          IntStream.range(0, arcs).map(shape::target).toArray(),
          weighted
              ? random.ints(arcs, 0, 9).mapToDouble(eighths -> eighths / 8.0).toArray()
              : null);
    }

    private List<String> lines() {
      List<String> lines = new ArrayList<>();
      lines.add(pick("", "", "# Nodes, edges; more", "Friends", "Who knows whom"));
      switch (random.nextInt(4)) {
        case 0 -> lines.add(row("Source", "Target", "Weight"));
        case 1 -> lines.add(row("wer", "wen", "Anteil"));
        case 2 -> lines.add(network.nodeCount() + separator + network.arcCount());
        default -> {}
      }
      String mark = pick(".", ",");
      for (int arc = 0; arc < network.arcCount(); arc++) {
        String weight = weighted ? Double.toString(network.weight(arc)).replace(".", mark) : "";
        lines.add(
            row(network.name(network.source(arc)), network.name(network.target(arc)), weight));
        if (random.nextInt(10) == 0) {
          lines.add(pick("", "  ", "% a remark"));
        }
      }
      return lines;
    }

    private String row(String... fields) {
      return List.of(fields).subList(0, weighted ? 3 : 2).stream()
          .map(
              field ->
                  quoteAll || field.contains(separator.substring(0, 1))
                      ? '"' + field.replace("\"", "\"\"") + '"'
                      : field)
          .collect(joining(separator));
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
