package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import influence.formats.TableException;
import influence.formats.network.Property;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of itself is obeyed, and a guess is checked against its data. */
class ReadingsTest {
  static Stream<Arguments> oneReading() {
    return Stream.of(
        arguments("id,follower_id,following_id\n11,2,1\n15,3,1\n", "1>2 1>3"),
        arguments(",u,v\n0,7,8\n0,7,9\n", "7>8 7>9"),
        arguments(",Unnamed: 0,u,v\n0,0,7,8\n1,1,7,9\n", "7>8 7>9"),
        arguments(":START_ID(User),since:int,:END_ID(User)\n1,2019,2\n1,2020,3\n", "1>2 1>3"),
        arguments("to_address,from_address\ny,x\nz,x\n", "x>y x>z"),
        arguments("x\tpp\ty\nx\tpd\tz\n", "x>y x>z"),
        arguments("1,0,2019\n2,0,2020\n3,1,2020\n4,1,2021\n", "1>0 2>0 3>1 4>1"),
        arguments("x,y,Rome,Oslo\nx,z,Rome,Rome\n", "x>y x>z"),
        arguments("x,101,5\ny,102,3\n", "x>101 y>102"),
        arguments("from to weight\n1 10 20 0.5\n2 10 30 0.2\n", "10>20 10>30"),
        arguments("% sym unweighted\n1 2\n", "1=2"),
        arguments(
            "%%MatrixMarket matrix coordinate real symmetric\n% by hand\n3 3 2\n2 1 0.5\n3 1 1\n",
            "2=1 3=1"),
        arguments(
            "%%MatrixMarket matrix coordinate integer general\n3 3 2\n2 1 3\n3 1 2\n", "2>1 3>1"),
        arguments("% sym positive\n% 2 3 3\n1 2 4\n1 3 1\n", "1=2 1=3"),
        arguments("% asym unweighted\n1 2\n1 3\n", "1>2 1>3"),
        arguments("# Undirected graph: roads.txt\n1\t2\n1\t3\n", "1=2 1=3"),
        arguments("Source;Target;Type\nx;y;Undirected\ny;z;Undirected\n", "x=y y=z"),
        arguments("Source,Target,Type\nx,y,Directed\ny,z,Undirected\n", "x>y y>z z>y"),
        arguments("source,target,type\nx,y,friend\ny,z,kin\n", "x>y y>z"),
        arguments("followed,follower\nx,y\nx,z\n", "x>y x>z"),
        arguments("follower_id,following_id\ny,x\nz,x\n", "x>y x>z"),
        arguments("user,follows\n2,1\n3,1\n", "1>2 1>3"),
        arguments("user,follower\n1,2\n1,3\n", "1>2 1>3"),
        arguments("citing,cited\ny,x\nz,x\n", "x>y x>z"),
        arguments(",wer,wen\n0,x,y\n1,x,z\n", "x>y x>z"),
        arguments(",0,1\n7,1,2\n3,1,3\n", "1>2 1>3"),
        arguments("Unnamed: 0,u,v\n0,5,6\n1,5,7\n", "5>6 5>7"),
        arguments("\"u\" \"v\"\n\"1\" \"x\" \"y\"\n\"2\" \"x\" \"z\"\n", "x>y x>z"),
        arguments("\"from\",\"to\"\n\"1\",5,6\n\"2\",5,7\n", "5>6 5>7"),
        arguments("from,to\n1,x,y\n2,x,z\n", "x>y x>z"),
        arguments("0,x,y\n1,x,z\n2,y,z\n", "x>y x>z y>z"),
        arguments("id,user,friend\n1,7,8\n2,7,9\n", "7>8 7>9"),
        arguments("source,sender,recipient\nweb,x,y\napp,x,z\n", "x>y x>z"),
        arguments("from,to,sender,receiver\n1,2,x,y\n3,4,x,z\n", "x>y x>z"),
        arguments("source,target,start,end\nx,y,1,2\nx,z,3,4\n", "x>y x>z"),
        arguments("u,v,from,to\n1,2,2020-01-01,2020-02-01\n1,3,2020-01-05,2020-03-01\n", "1>2 1>3"),
        arguments("2024-05-01,x,y\n2024-05-02,x,z\n", "x>y x>z"),
        arguments("time,i,j\n20,1,2\n40,1,3\n", "1>2 1>3"),
        arguments("1 2 7\n2 3 7\n3 4 1\n4 5 2\n", "1>2 2>3 3>4 4>5"),
        arguments(
            "1700000001 1700000002 3\n1700000002 1700000003 4\n",
            "1700000001>1700000002 1700000002>1700000003"),
        arguments(
            "(0, (1, 2)) (0, 1) {'w': (1, 2), 'k': 'a, b'}\n(0, 1) (3, 4) {}\n",
            "(0, (1, 2))>(0, 1) (0, 1)>(3, 4)"),
        arguments("(0, 0),(0, 1)\n(0, 1),(1, 1)\n", "(0, 0)>(0, 1) (0, 1)>(1, 1)"),
        arguments("x y {'a': 1, 'b': 2}\ny z {'a': 1, 'b': 2}\n", "x>y y>z"),
        arguments("<b>,[bot]\n[bot],{x}\n", "<b>>[bot] [bot]>{x}"));
  }

  @ParameterizedTest
  @MethodSource
  void oneReading(String text, String flows) {
    assertThat(Reading.flows(text)).isEqualTo(flows);
    assertThat(
            Reading.flows(
                Reading.of(text.replace("\n", "\r\n").getBytes(UTF_16), new EdgeListOptions())))
        .isEqualTo(flows);
  }

  static Stream<Arguments> theRemedyIsNamed() {
    return Stream.of(
        arguments("sender,target,source\nx,y,web\nx,z,app\n", "--columns 1,2 or --columns 3,2"),
        arguments(
            "u,v,start,end\nx,y,2010-01,2012-03\nx,z,NA,2015-01\n",
            "--columns 1,2 or --columns 3,4"),
        arguments("id,u,v\n11,7,8\n15,7,9\n", "--columns 1,2 or --columns 2,3"),
        arguments("0,1\nx,y\nx,z\n", "--skip 1"),
        arguments("1 x\n2 y\n#\n1 2\n", "Trivial Graph"),
        arguments("# x\ny 0.5\nz 0.2\n", "LGL"),
        arguments("u,v,start,end\nx,y,1,5\nx,z,2,6\n", "--columns 1,2 or --columns 3,4"),
        arguments(
            "source,target,sender,recipient\na,b,x,y\na,c,x,z\n", "--columns 1,2 or --columns 3,4"),
        arguments("1600000000\t7\t8\n1600000050\t7\t9\n", "--columns 1,2 or --columns 2,3"),
        arguments("917,x,y\n204,x,z\n", "--columns 1,2 or --columns 2,3"),
        arguments("0 7 8\n1 7 9\n2 7 5\n3 6 4\n", "--columns 1,2 or --columns 2,3"),
        arguments("x,likes,y\ny,likes,z\nz,hates,x\n", "--columns 1,2 or --columns 1,3"),
        arguments("x;0.5;y\nx;0.25;z\n", "--columns 1,2 or --columns 1,3"),
        arguments("ann bob cy dee\neve fay\nbob cy\n", "--adjacency"),
        arguments("1 2 3\n2 3\n3\n4 1\n", "--adjacency"),
        arguments("0,1,1\n1,0,0\n1,0,0\n", "adjacency matrix"),
        arguments(",x,y\nx,0,1\ny,1,0\n", "adjacency matrix"),
        arguments("% bip unweighted\n1 1\n1 2\n", "bipartite"),
        arguments(
            "%%MatrixMarket matrix array real general\n2 2\n1\n0\n0\n1\n", "coordinate format"),
        arguments("digraph G {\n a -> b\n}", "Graphviz"));
  }

  @ParameterizedTest
  @MethodSource
  void theRemedyIsNamed(String text, String remedy) {
    assertThatThrownBy(() -> Reading.flows(text))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(remedy);
  }

  static Stream<Arguments> flagsSettleIt() {
    return Stream.of(
        arguments(
            "% sym unweighted\n1 2\n1 3\n", new EdgeListOptions().flow(Flow.NATURAL), "1>2 1>3"),
        arguments(
            "Source,Target,Type\nx,y,Undirected\ny,z,Directed\n",
            new EdgeListOptions().flow(Flow.REVERSE),
            "y>x z>y"),
        arguments("followee,follower\nx,y\n", new EdgeListOptions().flow(Flow.REVERSE), "x>y"),
        arguments("followee,follower\nx,y\n", new EdgeListOptions().columns("2", "1"), "y>x"),
        arguments(
            "Wer;Wen;Anteil\nx;y;0,5\n",
            new EdgeListOptions().columns("wen", "Wer").weights("ANTEIL", 1),
            "y>x:0.5"),
        arguments("wer,wen\nx,y\ny,z\n", new EdgeListOptions().columns("wen", "wer"), "y>x z>y"),
        arguments(
            "x y {'weight': 0.5}\ny z {'k': 'a: {b', 'weight': np.float64(0.25)}\n",
            new EdgeListOptions().weights("3", 1),
            "x>y:0.5 y>z:0.25"),
        arguments(
            "x,y,{'k': 1, 'p': 0.5}\ny,z,{'p': 1, 'k': 2}\n",
            new EdgeListOptions().weights("p", 1),
            "x>y:0.5 y>z:1.0"),
        arguments(
            "x,y,-3\ny,z,2\nz,x,1\n",
            new EdgeListOptions().weights("3", 9).minWeight(1),
            "y>z:2.0 z>x:1.0"),
        arguments("x: y z\ny\nz x\n", new EdgeListOptions().adjacency(true), "x>y x>z z>x"));
  }

  @ParameterizedTest
  @MethodSource
  void flagsSettleIt(String text, EdgeListOptions options, String flows) {
    assertThat(Reading.flows(Reading.of(text, options))).isEqualTo(flows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x,NA\ny,NA", "1,2.0\n2,3.0\n3,1.0", "x,Y\ny,x", "x@a\ty@a;z@a\ny@a\tx@a"})
  void namesThatAreHardlyMeantGetAWarning(String text) {
    assertThat(Reading.of(text, new EdgeListOptions()).notes())
        .anyMatch(note -> note.startsWith("Warning"));
  }

  @Test
  void unixTimesAsStrengthsGetAWarning() {
    EdgeListOptions strengths = new EdgeListOptions().weights("3", Double.POSITIVE_INFINITY);
    assertThat(Reading.of("1 2 1082040961\n3 4 1082155839\n", strengths).notes())
        .anyMatch(note -> note.matches("Warning.*--time-column 3.*"));
    assertThat(Reading.of("1 2 40961\n3 4 55839\n", strengths).notes())
        .noneMatch(note -> note.contains("--time-column"));
  }

  @Test
  void aNegativeWeightAndAnUnknownTitleNameTheirRemedies() {
    assertThatThrownBy(() -> Reading.of("x,y,-1\n", new EdgeListOptions().weights("3", 9)))
        .hasMessageContaining("--min-weight");
    assertThatThrownBy(
            () -> Reading.of("from,to,w\nx,y,1\n", new EdgeListOptions().weights("v", 9)))
        .hasMessageContainingAll("no column has that title", "\"w\"");
  }

  @Test
  void otherColumnsKeepTheirTypesUnderSafeNames() {
    String text =
        "from,to,weight,a:int,weight,,zip,day\nx,y,1,7,\"0,5\",hi,007,2024-05-01\ny,z,1,,2,3,8,2024-05-02\n";
    assertThat(
            Reading.of(text, new EdgeListOptions().weights("3", 1).keepOthers(true))
                .network()
                .properties())
        .containsExactly(
            new Property("a_int", "long", Arrays.asList(7L, null)),
            new Property("weight_5", "double", List.of(0.5, 2.0)),
            new Property("column6", "string", List.of("hi", "3")),
            new Property("zip", "string", List.of("007", "8")),
            new Property(
                "day", "date", List.of(LocalDate.of(2024, 5, 1), LocalDate.of(2024, 5, 2))));
  }
}
