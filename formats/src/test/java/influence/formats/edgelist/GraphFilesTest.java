package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import influence.formats.TableException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphFilesTest {
  static Stream<Arguments> formsOfOneGraph() {
    return Stream.of(
        arguments(
            "<?xml version=\"1.0\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"><key id=\"d0\" for=\"node\" attr.name=\"name\"/><key id=\"d1\" for=\"edge\" attr.name=\"weight\"><default>1</default></key>\n<graph edgedefault=\"undirected\"><edge source=\"n0\" target=\"n1\" directed=\"true\"><data key=\"d1\">0.5</data></edge><node id=\"n0\"><data key=\"d0\">Zoë</data></node><node id=\"n1\"><data key=\"d0\">y</data></node><node id=\"n2\"><data key=\"d0\">z</data></node><edge source=\"n1\" target=\"n2\"/></graph></graphml>"),
        arguments(
            "<!DOCTYPE gexf SYSTEM \"absent.dtd\"><gexf><graph><nodes><node id=\"0\" label=\"Zo&#235;\"/><node id=\"1\" label=\"y\"/><node id=\"2\" label=\"z\"/></nodes><edges><edge source=\"0\" target=\"1\" type=\"directed\" weight=\"0.5\"/><edge source=\"1\" target=\"2\"/></edges></graph></gexf>"),
        arguments(
            "Creator \"someone\"\ngraph [\n directed 1 # so\n node [ id 0 label \"Zo&#235;\" graphics [ x 1 ] ]\n node [ id 1 label \"y\" ] node [ id 2 label \"z\" ]\n edge [ source 0 target 1 weight 0.5 ] edge [ source 1 target 2 weight 1 directed 0 ]\n]"),
        arguments(
            "% so\n*vertices 3\n1 \"Zoë\" 0.1 0.2 box\n2 y\n3 \"z\"\n*Arcs\n1 2 0.5 c Red\n*Edgeslist\n2 3\n"),
        arguments(
            "{\"directed\": true, \"nodes\": [{\"name\": \"Zoë\"}, {\"name\": \"y\"}, {\"name\": \"z\"}],\n\"links\": [{\"source\": 0, \"target\": 1, \"weight\": 0.5}, {\"weight\": 1, \"target\": 2, \"source\": 1}, {\"source\": 2, \"target\": 1, \"weight\": 1}]}"),
        arguments(
            "{\"elements\": {\"edges\": [{\"data\": {\"source\": \"Zoë\", \"target\": \"y\", \"weight\": 5e-1}}, {\"data\": {\"source\": \"y\", \"target\": \"z\", \"weight\": 1}}, {\"data\": {\"source\": \"z\", \"target\": \"y\", \"weight\": 1}}]}}"),
        arguments(
            "[[\"Zoë\", \"y\", {\"weight\": 0.5}], [\"y\", \"z\", {\"weight\": 1}], [\"z\", \"y\", {\"weight\": 1}]]"),
        arguments(
            "{\"weight\": 0.5, \"to\": \"y\", \"from\": \"Zoë\"}\n{\"from\": \"y\", \"to\": \"z\", \"weight\": 1}\n{\"from\": \"z\", \"to\": \"y\", \"weight\": 1}\n"));
  }

  @ParameterizedTest
  @MethodSource
  void formsOfOneGraph(String text) throws IOException {
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            ("\r\n" + text.replace("\n", "\r\n")).getBytes(UTF_16),
            bzip2(gzip(("\uFEFF" + text).getBytes(UTF_8))))) {
      assertThat(Reading.flows(Reading.of(bytes, new EdgeListOptions().weights("weight", 1))))
          .isEqualTo("Zoë>y:0.5 y>z:1.0 z>y:1.0");
    }
  }

  static Stream<Arguments> otherShapes() {
    return Stream.of(
        arguments(
            "{\"nodes\": [{\"id\": \"x\"}, {\"id\": \"y\"}], \"links\": [{\"source\": 1, \"target\": 0}]}",
            "y>x"),
        arguments("```json\n[[\"target\", \"source\"], [\"y\", \"x\"],]\n```", "x>y"),
        arguments("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "1=2"),
        arguments(
            "{\"directed\": false, \"nodes\": [], \"edges\": [{\"source\": 1, \"target\": 2}]}",
            "1=2"),
        arguments("{\"x\": [\"y\", \"z\"], \"y\": []}", "x>y x>z"),
        arguments("[[1, 2], [1, 3]]", "1>2 1>3"),
        arguments("*Vertices 2\n1 \"same\"\n2 \"same\"\n*Matrix\n0 1\n0 0\n", "1>2"));
  }

  @ParameterizedTest
  @MethodSource
  void otherShapes(String text, String flows) {
    assertThat(Reading.flows(text)).isEqualTo(flows);
  }

  static Stream<Arguments> faultsAreNamed() {
    return Stream.of(
        arguments("<graphml><graph><edge source=\"a\" target=\"b\"/>", "not valid XML"),
        arguments("<?xml version=\"1.0\"?><html/>", "GraphML, GEXF"),
        arguments("<graphml><graph/><graph/></graphml>", "second graph"),
        arguments("<graphml><graph><edge source=\"a\"/></graph></graphml>", "no node"),
        arguments("graph [ edge [ source 1", "ends early"),
        arguments("[[\"a\", \"b\"], [\"a\"", "not valid JSON"),
        arguments("{\"a\": {\"b\": 1}}", "node-link"),
        arguments("[[\"a\\u0000\", \"b\"]]", "no text"),
        arguments("*Vertices 1\n*Events\n", "not read"));
  }

  @ParameterizedTest
  @MethodSource
  void faultsAreNamed(String text, String message) {
    assertThatThrownBy(() -> Reading.flows(text))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDeclaredEncodingAndLoneNodesCount() {
    byte[] bytes =
        "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='Zoë'/></graph></graphml>"
            .getBytes(ISO_8859_1);
    assertThat(Reading.of(bytes, new EdgeListOptions()).network().name(0)).isEqualTo("Zoë");
  }

  @Test
  void noEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY name 'secret'>");
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    String body =
        "<graphml><graph><node id='a'><data key='label'>&name;</data></node></graph></graphml>";
    assertThatThrownBy(
            () ->
                Reading.flows(
                    "<!DOCTYPE graphml [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]>" + body))
        .hasMessageContaining("never read");
    assertThatThrownBy(
            () -> Reading.flows("<!DOCTYPE graphml SYSTEM '" + types.toUri() + "'>" + body))
        .isInstanceOf(TableException.class)
        .hasMessageContaining("entity");
  }

  @ParameterizedTest
  @CsvSource({"<graphml>, <a>", "graph [, a [", "[, ["})
  void nestingIsLimited(String start, String level) {
    assertThatThrownBy(() -> Reading.flows(start + level.repeat(10_000)))
        .hasMessageContaining("more than 100 deep");
  }

  @Test
  void packingIsLimited() throws IOException {
    byte[] thrice = gzip(gzip(gzip("1 2".getBytes(UTF_8))));
    assertThatThrownBy(() -> Reading.of(thrice, new EdgeListOptions()))
        .hasMessageContaining("more than twice");
    byte[] blanks = gzip(gzip(" ".repeat(20 << 20).getBytes(UTF_8)));
    assertThatThrownBy(() -> Reading.of(blanks, new EdgeListOptions()))
        .hasMessageContaining("200 times its size");
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] bzip2(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
