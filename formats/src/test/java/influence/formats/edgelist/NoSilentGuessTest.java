package influence.formats.edgelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import influence.formats.TableException;
import influence.formats.time.DateOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every line is used or counted, a choice needs one reading, and declarations are obeyed. */
class NoSilentGuessTest {
  private static final String GEXF =
      "<gexf><graph defaultedgetype='directed'>%s<nodes><node id='a'/><node id='b'/></nodes><edges>%s</edges></graph></gexf>";
  private static final String MATRIX = "%%MatrixMarket matrix coordinate pattern general\n";

  private static EdgeList read(String text) {
    return Reading.of(text, new EdgeListOptions());
  }

  private static List<String> times(String text, String column, DateOrder order) {
    return Reading.of(text, new EdgeListOptions().times(column).dateOrder(order))
        .network()
        .times()
        .values()
        .stream()
        .map(String::valueOf)
        .toList();
  }

  @Test
  void everyLineThatGivesNoEdgeIsCounted() {
    assertThat(
            read("sep=,\n# one\nMy friends\nsource,target\na,b\n\n,\n% two\nsource,target\nb,c\n")
                .notes())
        .containsSubsequence(
            "Left out 2 lines as comments, from line 2 (\"# one\") on.",
            "Left out 4 lines as a title or header, from line 1 (\"sep=,\") on.",
            "Left out 2 lines as empty, from line 6 (\"\") on.",
            "In line 5, the first node is \"a\" (under \"source\"), the second node is \"b\" (under \"target\").");
    assertThat(Reading.of("x\ny\na b\n", new EdgeListOptions().skip(2)).notes())
        .anyMatch(note -> note.startsWith("Left out 2 lines for --skip"));
  }

  static Stream<Arguments> oneReading() {
    return Stream.of(
        arguments("#my friends\na b\n", "a>b"),
        arguments("*Vertices 3 1\n*Matrix\n0 1\n", "1>3"),
        arguments("# Edge weight data\n1 2 0.5\n2 3 0.5\n", "1>2 2>3"),
        arguments("# Each line: time source target\n20 1 2\n", "1>2"),
        arguments("a.name,a.city,b.name,b.city\na,Rome,b,Oslo\n", "a>b"),
        arguments(
            "+---+\n| a.name | b.name |\n+---+\n| \"a\" | \"b\" |\n+---+\n\n1 row\nready to start consuming query after 9 ms\n",
            "a>b"),
        arguments(
            "{\"a.name\": \"a\", \"b.name\": \"b\", \"r\": {\"id\": \"1\", \"type\": \"relationship\", \"start\": {\"id\": \"7\"}, \"end\": {\"id\": \"8\"}}}\n"
                .repeat(2),
            "a>b a>b"),
        arguments(MATRIX + "% 3 3 2\n1 1 5\n1 2 3\n", "1>1 1>2"),
        arguments("1 2\n#2 3\n# 3 4\n2 1\n", "1>2 2>1"),
        arguments("a,b\n# exported by Ann, in March\nb,a\n", "a>b b>a"),
        arguments("# follower followee\nb a\n", "a>b"),
        arguments("#target,source\nb,a\n", "a>b"),
        arguments("#,source,target\n7,a,b\n", "a>b"),
        arguments("% Columns: time source target\n% by Ann\n20 1 2\n40 1 3\n", "1>2 1>3"),
        arguments("# source and target\n1 2 5\n2 3 9\n", "1>2 2>3"),
        arguments("# from sender to receiver\n1 2 500 600\n2 3 900 700\n", "1>2 2>3"),
        arguments("a\tinteracts with\tb\na\tinteracts with\tc\n", "a>b a>c"),
        arguments("a KNOWS b\na WORKS_WITH c\n", "a>b a>c"),
        arguments("a.name,type(r),b.name\na,MENTORS,b\n", "a>b"),
        arguments("ann,IBM,0.5\nbob,IBM,0.25\n", "ann>IBM bob>IBM"),
        arguments("a.name,b.name\n\"\"\"a\"\"\",\"\"\"b \\\"\"c\\\"\"\"\"\"\n", "a>b \"c\""),
        arguments(
            "+-----------------+\n| a.name | b.name |\n+-----------------+\n| \"a\"    | \"b\"    |\n",
            "a>b"),
        arguments(
            "\"_id\",\"_labels\",\"name\",\"_start\",\"_end\",\"_type\"\n\"0\",\":U\",\"a\",,,\n\"1\",\":U\",\"b\",,,\n,,,\"0\",\"1\",\"R\"\n",
            "a>b"),
        arguments(
            """
            [{"p": {"segments": [{"start": {"identity": 4, "labels": [], "properties": {"name": "a"}},
              "relationship": {"identity": 4, "start": 9, "end": 4, "type": "R", "properties": {}},
              "end": {"identity": 9, "labels": [], "properties": {"name": "b"}}}]},
              "r": {"identity": 4, "start": 9, "end": 4, "type": "R", "properties": {}}}]
            """,
            "b>a"),
        arguments(
            "{\"nodes\": [{\"id\": 101}, {\"id\": 102}], \"links\": [{\"source\": 0, \"target\": 1}]}",
            "101>102"),
        arguments("*Vertices 2\n1 a\n2 b\n*Arcs\na b\n", "a>b"),
        arguments("*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\n1: 1 2\n2: 1 3\n", "a>b a>c"),
        arguments(
            "*Network n\n*Description d\n*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n*Partition p\n*Vertices 2\n1\n2\n",
            "a>b"),
        arguments(MATRIX + "%3 3 2\n2 1\n3 1\n", "2>1 3>1"));
  }

  @ParameterizedTest
  @MethodSource
  void oneReading(String text, String flows) {
    assertThat(Reading.flows(text)).isEqualTo(flows);
  }

  static Stream<Arguments> stops() {
    return Stream.of(
        arguments("channel,source,target\n#general,a,b\ndm,c,d\n", "--comment none"),
        arguments("#1001,2024-03-01,a,b\n#1002,2024-03-02,b,c\n", "--comment none"),
        arguments("a b\n#tag c\n", "--comment none"),
        arguments("881 Hypernym 622\n882 Hypernym 623\n", "--columns 1,2 or --columns 1,3"),
        arguments(MATRIX + "3 3 1\n2 7\n", "declares the nodes 1 to 3"),
        arguments("#tag b\na b\n", "--comment none"),
        arguments("a b\n".repeat(500) + "%x y\n", "line 501"),
        arguments("# timestamp caller callee\n20 1 2\n40 1 3\n", "--columns 1,2 or --columns 2,3"),
        arguments("a,mentors,b\na,coaches,c\na,mentors,d\n", "--columns 1,2 or --columns 1,3"),
        arguments("a\tpp\tb\tc\nd\tpp\te\tf\n", "several targets"),
        arguments("DL\nN=2\nDATA:\n0 1\n0 0\n", "UCINET's DL"),
        arguments("dl n=2 format=edgelist1\ndata:\n1 2\n", "UCINET's DL"),
        arguments("nodedef>name VARCHAR,label VARCHAR\na,b\n", "GDF"),
        arguments("c roads\np sp 2 1\na 1 2 7\n", "DIMACS"),
        arguments("<a> <knows> <b> .\n", "RDF"),
        arguments(":begin\nCREATE (:User {name: 'a'});\n", "Cypher"),
        arguments(":START_ID(User),:END_ID(Film)\n1,2\n2,2\n", "two spaces of ids"),
        arguments(
            GEXF.formatted("", "<edge source='a' target='c'/>"),
            "\"c\", which the file does not declare"),
        arguments("graph [ node [ id 1 label \"a\" ] node [ id 1 label \"b\" ] ]", "a second node"),
        arguments("*Vertices 2\n*Arcs\n1 3\n", "does not declare"),
        arguments(MATRIX + "3 3 3\n2 1\n3 1\n", "cut short"),
        arguments("user,mentions\na,\"['b', 'c']\"\n", "has a list in column 2"));
  }

  @ParameterizedTest
  @MethodSource
  void stops(String text, String cause) {
    assertThatThrownBy(
            () ->
                Reading.of(
                    text,
                    text.startsWith("user,")
                        ? new EdgeListOptions().skip(1)
                        : new EdgeListOptions()))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> warns() {
    return Stream.of(
        arguments("a,1.23457E+18\nb,c\n", "a spreadsheet has rounded"),
        arguments("a,1-Mar\n", "took for a date"),
        arguments("Eve,a\na,EVE\n", "only in its case"),
        arguments("source,target\na,b;c\nb,a\n", "stands for several"),
        arguments("# Nodes: 3 Edges: 5\n1 2\n2 3\n", "cut short"),
        arguments("# Nodes: 5 Edges: 2\n1 2\n2 3\n", "Left out 2 of the 5 nodes"),
        arguments("*Vertices 2\n*Arcs :1 likes\n1 2\n*Arcs :2 hates\n2 1\n", "2 kinds"));
  }

  @ParameterizedTest
  @MethodSource
  void warns(String text, String cause) {
    assertThat(read(text).notes()).anyMatch(note -> note.contains(cause));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MATRIX + "5 5 1\n2 1\n",
        "% asym unweighted\n% 1 5 5\n2 1\n",
        "*Vertices 5\n1 a\n2 b\n*Arcs\n2 1\n"
      })
  void declaredNodesWithoutEdgesCount(String text) {
    assertThat(read(text).network().nodeCount()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wed Mar 13 10:00:00 -0500 2024",
        "Wed Mar 13 10:00:00 2024 -0500",
        "Wed Mar 13 2024 10:00:00 GMT-0500 (Eastern Standard Time)",
        "Wed, 13 Mar 2024 10:00:00 -0500 (EST)",
        "13 Mar 24 10:00 EST",
        "2024-03-13 10:00:00 -0500 EST",
        "13/Mar/2024:10:00:00 -0500"
      })
  void commonSpellingsOfATime(String time) {
    for (String line : List.of("a,b,\"%s\"\n", "a\tb\t%s\n", "a b %s\n")) {
      assertThat(times(line.formatted(time), "3", null)).containsExactly("2024-03-13T10:00-05:00");
    }
  }

  @Test
  void aTwoDigitYearComesFirstOnlyIfThatIsSaidOrNothingElseFits() {
    String text = "a,b,24-03-30\nb,c,24-04-01\n";
    assertThatThrownBy(() -> times(text, "3", null))
        .hasMessageContainingAll(
            "2001-04-24", "2024-04-01", "--date-order dmy or --date-order ymd");
    assertThat(times(text, "3", DateOrder.YMD)).containsExactly("2024-03-30", "2024-04-01");
    assertThat(times("a,b,99-03-30\n", "3", null)).containsExactly("1999-03-30");
    assertThat(times("a,b,24/03/30\n", "3", null)).containsExactly("2030-03-24");
    assertThat(times("a,b,30-Mar-24\nb,c,01-Apr-24\n", "3", null))
        .containsExactly("2024-03-30", "2024-04-01");
    assertThatThrownBy(() -> times("a,b,24-Mar-30\nb,c,24-Apr-01\n", "3", null))
        .hasMessageContaining("--date-order ymd");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1710324000 1710324001000",
        "20240313 1710324000",
        "20240313 20240312101500",
        "30032024 1042024"
      })
  void numbersThatAreNotInTheOrderOfTheirTimes(String two) {
    assertThatThrownBy(() -> times("a,b," + two.replace(" ", "\nb,c,"), "3", null))
        .hasMessageContaining("count from the earliest time");
  }

  @Test
  void severalColumnsMakeOneTime() {
    assertThat(times("y,m,d,from,to\n2024,3,1,a,b\n", "y+m+d", null)).containsExactly("2024-03-01");
    assertThat(times("10:30,a,b,2024-03-01\n", "4+1", null)).containsExactly("2024-03-01T10:30");
    assertThat(times("# source, target, weight, time\n0,1,0.5,10\n", "time", null))
        .containsExactly("10");
  }

  @Test
  void anEdgeHasOneWeightAndAContactForEachSpell() {
    EdgeListOptions weighted = new EdgeListOptions().weights("weight", 1);
    String spells =
        GEXF.formatted(
            "",
            "<edge source='a' target='b'><spells><spell timestamp='2'/><spell timestamp='5'/></spells></edge>");
    assertThat(times(spells, "timestamp", null)).containsExactly("2", "5");
    assertThat(Reading.flows(Reading.of(spells, weighted))).isEqualTo("a>b:1.0");
    String changing =
        GEXF.formatted(
            "<attributes class='edge'><attribute id='weight' title='Weight'/></attributes>",
            "<edge source='a' target='b'><attvalues><attvalue for='weight' value='0.9'/><attvalue for='weight' value='0.1'/></attvalues></edge>");
    assertThat(Reading.flows(changing)).isEqualTo("a>b");
    assertThatThrownBy(() -> Reading.of(changing, weighted)).hasMessageContaining("several values");
  }
}
