package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import influence.formats.TableException;
import influence.formats.network.Network;
import influence.formats.table.DecimalMark;
import influence.formats.table.Separator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2\n2 3\n1 3",
        "  1   2 \r\n\r\n2\t3\r\n1 3\r\n\r\n",
        "1\t2\r2\t3\r1 3\r",
        "1, 2\n2, 3\n,\n1, 3,\n",
        "sep=;\n1;2;0,5\n2;3;0,25\n1;3;1\n",
        "1 2 0,5\n2 3 0,25\n1 3 1\n",
        "# a comment\n% another\n1 2 # why\n#9 9\n2 3\n1 3 {'weight': 2}\n",
        "Who knows whom, 2024\n\nperson friend\n1 2\n2 3\n1 3\n",
        "My network,,\nwer,wen,wann\n1,2,May\n2,3,\n1,3,\"June,\nor July\"\n",
        ",target,source\n0,2,1\n1,3,2\n2,3,1\n",
        ",1,2\n,2,3\n,1,3\n",
        "```csv\n1,2\n2,3\n1,3\n```\n",
        "from|to\n----|--\n1|2\nfrom|to\n2|3\n1|3\n",
        "\"1\",\"2\"\n'2','3'\n\"1\" , \"3\"\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 3\n1 3\n",
        "3 3\n1 2 0.5\n2 3 0.5\n1 3 0.5\n"
      })
  void formsOfOneFile(String text) throws IOException {
    assertThat(edges(text, new EdgeListOptions())).containsExactly("1>2", "2>3", "1>3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkGivesTheEncoding(String encoding) throws IOException {
    byte[] bytes = "\uFEFFZoë,李\n李,Zoe\u0308\n".getBytes(Charset.forName(encoding));
    assertThat(edges(read(bytes, new EdgeListOptions()))).containsExactly("Zoë>李", "李>Zoë");
  }

  @Test
  void aCodePageMustBeNamed() throws IOException {
    byte[] bytes = "Ann,Bob\nZoë,Ann\n".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(bytes, new EdgeListOptions()))
        .hasMessageContainingAll("line 2", "--encoding");
    assertThat(edges(read(bytes, new EdgeListOptions().encoding(ISO_8859_1)))).contains("Zoë>Ann");
  }

  @Test
  void namesStayAsWritten() throws IOException {
    String text = "\"Lee, Ann\",O'Neil\n\"The \"\"Boss\"\"\",007\n't Hooft,\"Lee, Ann\"\n";
    assertThat(edges(text, new EdgeListOptions()))
        .containsExactly("Lee, Ann>O'Neil", "The \"Boss\">007", "'t Hooft>Lee, Ann");
  }

  @Test
  void countsThatCannotBeAnEdgeAreLeftOut() throws IOException {
    assertThat(edges("3 3\n0 1\n1 2\n2 0\n", new EdgeListOptions()))
        .containsExactly("0>1", "1>2", "2>0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# nothing\n", "source,target\n"})
  void filesWithoutEdgesAreEmptyNetworks(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8), new EdgeListOptions()).nodeCount()).isZero();
  }

  static Stream<Arguments> ambiguousFiles() {
    return Stream.of(
        arguments("3 2\n1 2\n2 3\n", "--skip 1", new EdgeListOptions().skip(1), "1>2"),
        arguments("3 2\n1 2\n2 3\n", "--skip 0", new EdgeListOptions().skip(0), "3>2"),
        arguments("wer,wen\na,b\nb,c\n", "--skip 1", new EdgeListOptions().skip(1), "a>b"),
        arguments(
            "#x,#y\na,#x\n", "--comment none", new EdgeListOptions().comment("none"), "#x>#y"),
        arguments(
            "a b c\nb c d\n", "--columns 1,2", new EdgeListOptions().columns("1", "2"), "a>b"),
        arguments(
            "a,b,x;y\nb,c,x;z\n",
            "--separator comma",
            new EdgeListOptions().separator(Separator.COMMA),
            "a>b"));
  }

  @ParameterizedTest
  @MethodSource
  void ambiguousFiles(String text, String flag, EdgeListOptions settled, String firstEdge)
      throws IOException {
    assertThatThrownBy(() -> edges(text, new EdgeListOptions()))
        .isInstanceOf(TableException.class)
        .hasMessageContainingAll("line ", flag);
    assertThat(edges(text, settled)).first().isEqualTo(firstEdge);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2\n3\n2 3\n",
        "# c\n1\n1 2\n2 3\n3 4\n",
        "a,b\n,b\nb,c\n",
        "\n,2\n2,3\n1,3\n",
        "1,2\n#N/A,3\n2,3\n",
        "a,b\nLee, Ann,b\nb,c\n",
        "a b\nAnn Lee b\nb c\n",
        "a,b\n\"b,c\nc,a\n"
      })
  void aMalformedLineIsNamed(String text) {
    assertThatThrownBy(() -> edges(text, new EdgeListOptions()))
        .isInstanceOf(TableException.class)
        .hasMessageStartingWith("line 2 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.25", "0,25", ".25", "25%", "25,0 %", "2.5E-1", "\"0,250\""})
  void spellingsOfAWeight(String weight) throws IOException {
    assertThat(weight(weight, new EdgeListOptions().weights("3", 1))).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "high", "1.5", "-0.1", "1e999", "0.5f"})
  void badWeightsAreNamed(String weight) {
    assertThatThrownBy(() -> weight(weight, new EdgeListOptions().weights("3", 1)))
        .hasMessageContainingAll("line 1", "the weight \"" + weight + "\" in column 3");
  }

  @Test
  void aCommaBeforeThreeDigitsMustBeSettled() throws IOException {
    EdgeListOptions options = new EdgeListOptions().weights("3", 1e9);
    assertThatThrownBy(() -> weight("1,234", options)).hasMessageContaining("--decimal");
    assertThat(weight("1.234,5", options)).isEqualTo(1234.5);
    assertThat(weight("1,234", options.decimal(DecimalMark.POINT))).isEqualTo(1234);
    assertThat(weight("1,234", options.decimal(DecimalMark.COMMA))).isEqualTo(1.234);
  }

  @Test
  void gzipIsKnownByItsBytesAndMustBeWhole(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write("1 2\n".getBytes(UTF_8));
    }
    Path file = Files.write(folder.resolve("edges.txt"), bytes.toByteArray());
    assertThat(edges(EdgeListReader.read(file, new EdgeListOptions()).network()))
        .containsExactly("1>2");

    Files.write(file, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9));
    assertThatThrownBy(() -> EdgeListReader.read(file, new EdgeListOptions()))
        .hasMessageContainingAll("edges.txt", "cannot be read");
  }

  private static double weight(String weight, EdgeListOptions options) throws IOException {
    return read(("a;b;" + weight).getBytes(UTF_8), options).weight(0);
  }

  private static Network read(byte[] bytes, EdgeListOptions options) throws IOException {
    return EdgeListReader.read(new ByteArrayInputStream(bytes), options).network();
  }

  private static List<String> edges(String text, EdgeListOptions options) throws IOException {
    return edges(read(text.getBytes(UTF_8), options));
  }

  private static List<String> edges(Network network) {
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc -> network.name(network.source(arc)) + ">" + network.name(network.target(arc)))
        .toList();
  }
}
