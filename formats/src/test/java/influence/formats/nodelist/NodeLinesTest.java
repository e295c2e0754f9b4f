package influence.formats.nodelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeLinesTest {
  private static List<NodeLines.Node> read(String lines, boolean withWorth) {
    List<String> all = List.of(lines.split("~", -1));
    return all.stream().map(new NodeLines(all, withWorth)::parse).filter(Objects::nonNull).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#tag~=Ann Lee",
        "\uFEFFid~#tag~~\"=Ann Lee\"",
        "# staff~age;User ID~3;#tag~4;=Ann Lee",
        "rank,node,marginalGain,spread~1,#tag,2,2~2,'=Ann Lee,1,3"
      })
  void formsOfOneSet(String lines) {
    assertThat(read(lines, false))
        .extracting(NodeLines.Node::id)
        .containsExactly("#tag", "=Ann Lee");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7,0.5", "7 0.5", "worth;id~0,5;7", "who\tworth~7\t50%"})
  void formsOfOneWorth(String lines) {
    assertThat(read(lines, true)).containsExactly(new NodeLines.Node("7", 0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,2 | has 3 fields",
        "a~b,c | not shaped",
        "who,value~a,1 | no number",
        "id,value~a,1 | Title it worth"
      })
  void whatIsUnclearStopsIt(String lines, String cause) {
    assertThatThrownBy(() -> read(lines, true)).hasMessageContaining(cause);
  }
}
