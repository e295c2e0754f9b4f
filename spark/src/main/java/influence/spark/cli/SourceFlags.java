package influence.spark.cli;

import static org.apache.spark.sql.functions.col;

import influence.core.runtime.InfluenceException;
import influence.formats.edgelist.Flow;
import influence.formats.network.Followers;
import influence.formats.network.Network;
import influence.spark.Neo4jGraph;
import influence.spark.SparkGraph;
import influence.spark.SparkGraphBuilder;
import influence.spark.graph.Ids;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the graph comes from, and how influence flows in it. */
final class SourceFlags {
  @Option(
      names = "--edges",
      paramLabel = "FILE",
      description =
          "An edge list or Parquet: a file, or a folder of them. Without it or --neo4j, a network of followers is generated.")
  private @Nullable String edges;

  @Option(names = "--columns", paramLabel = "A,B", description = "The columns of the two nodes.")
  private @Nullable String columns;

  @Option(names = "--skip", paramLabel = "N", description = "The number of lines before the edges.")
  private @Nullable Integer skip;

  @Option(
      names = "--comment",
      paramLabel = "TEXT",
      description = "What starts a comment line, or none.")
  private @Nullable String comment;

  @Option(
      names = "--weight-column",
      paramLabel = "N",
      description =
          "The column, or with --neo4j the property, of each edge's probability; of its strength with --probability weighted-cascade.")
  private @Nullable String weightColumn;

  @Option(names = "--reverse", description = "Let influence flow the other way.")
  private boolean reverse;

  @Option(names = "--undirected", description = "Let influence flow both ways.")
  private boolean undirected;

  @Option(
      names = "--directed",
      description = "Let influence flow from the first node to the second, whatever the file says.")
  private boolean directed;

  @Option(
      names = "--probability",
      paramLabel = "P",
      description = "A number from 0 to 1, or weighted-cascade (the default).")
  private @Nullable String probability;

  @Option(names = "--model", paramLabel = "NAME", description = "IC (the default) or LT.")
  private String model = "IC";

  /** What the direction flags say, once they are checked. */
  private @Nullable Flow flow;

  /** Before Spark starts. */
  void check(boolean fromDatabase) {
    flow = Flow.ofFlags(directed, reverse, undirected);
    if (!model.matches("(?i)IC|LT")) {
      throw new InfluenceException(
          "--model "
              + model
              + " is not offered on Spark. Pass IC or LT; the plugin has the others.");
    }
    if (fromDatabase && edges != null) {
      throw new InfluenceException("--edges and --neo4j exclude each other. Pass one of them.");
    }
    if (edges == null
        && (columns != null || skip != null || (weightColumn != null && !fromDatabase))) {
      throw new InfluenceException("--columns, --skip and --weight-column need --edges FILE.");
    }
    if (chance().isPresent() && weightColumn != null) {
      throw new InfluenceException(
          "--weight-column gives the probabilities, so leave out --probability "
              + probability
              + ". For strengths, pass --probability weighted-cascade.");
    }
  }

  List<String> inputs() {
    return edges == null ? List.of() : List.of(edges);
  }

  /** A graph to be built, and the type of its ids. */
  record Source(SparkGraphBuilder builder, DataType idType) {}

  /** {@code listed} are the nodes of a file, if there is one. */
  Source open(
      SparkSession session,
      @Nullable Neo4jGraph database,
      @Nullable Dataset<Row> listed,
      Consumer<String> notes)
      throws IOException {
    Dataset<Row> arcs;
    Dataset<Row> nodes = listed;
    if (database != null) {
      arcs =
          turned(weightColumn == null ? database.edges() : database.edges(weightColumn)).persist();
      Dataset<Row> stored = database.nodes().persist();
      nodes = listed == null || !Ids.has(listed, "worth") ? stored : listed;
      if (listed != null) {
        requireStored(listed, stored);
      }
    } else {
      arcs =
          edges == null ? turned(followers(session)) : read(InputFiles.at(session, edges), notes);
    }
    explain(arcs, notes);
    DataType type = Ids.typeOf(arcs, "source", "the edges");
    if (listed != null && !(type instanceof StringType) && !NodeFlags.misfits(listed).isEmpty()) {
      type = DataTypes.StringType;
      arcs =
          arcs.withColumn("source", col("source").cast(type))
              .withColumn("target", col("target").cast(type));
    }
    SparkGraphBuilder builder = SparkGraph.fromEdges(arcs);
    if (nodes != null) {
      builder.nodes(nodes.withColumn("id", col("id").cast(type)));
    }
    return new Source(modelled(builder), type);
  }

  private static void requireStored(Dataset<Row> listed, Dataset<Row> stored) {
    Column id = col("id").cast(DataTypes.StringType);
    for (Row stray : listed.select(id).except(stored.select(id)).takeAsList(1)) {
      throw new InfluenceException(
          "--nodes lists "
              + Ids.show(stray.get(0))
              + ", which is no node of the database. Remove it, or check --key and --labels.");
    }
  }

  private SparkGraphBuilder modelled(SparkGraphBuilder builder) {
    if (model.equalsIgnoreCase("LT")) {
      builder.linearThreshold();
    }
    if (weightColumn != null) {
      return probability == null ? builder.probabilities() : builder.strengths();
    }
    chance().ifPresent(builder::probability);
    return builder;
  }

  private void explain(Dataset<Row> arcs, Consumer<String> notes) {
    List<Row> first = arcs.takeAsList(1);
    if (first.isEmpty() && edges != null) {
      throw new InfluenceException(
          edges + " holds no edge. Check the path, and the job that wrote it.");
    }
    first.forEach(
        arc ->
            notes.accept(
                "In the first edge, %s influences %s."
                    .formatted(Ids.show(arc.getAs("source")), Ids.show(arc.getAs("target")))));
  }

  private Dataset<Row> read(InputFiles files, Consumer<String> notes) throws IOException {
    List<String> ends = columns == null ? List.of() : List.of(columns.split(",", -1));
    if (columns != null && ends.size() != 2) {
      throw new InfluenceException(
          "--columns is " + columns + ". Pass two numbers or titles, such as 2,3.");
    }
    if (files.isParquet()) {
      return turned(
          ParquetEdges.read(
              files.parquet(), ends.isEmpty() ? List.of("source", "target") : ends, weightColumn));
    }

    return TextEdges.read(
        files,
        new TextEdges.Reading(
            flow,
            ends.isEmpty() ? null : ends.get(0),
            ends.isEmpty() ? null : ends.get(1),
            weightColumn,
            probability == null ? 1 : Double.POSITIVE_INFINITY,
            skip,
            comment),
        notes);
  }

  /** As the flags say that influence flows. */
  private Dataset<Row> turned(Dataset<Row> listed) {
    Dataset<Row> back =
        listed
            .withColumnRenamed("source", "from")
            .withColumnRenamed("target", "source")
            .withColumnRenamed("from", "target");
    if (flow == Flow.UNDIRECTED) {
      return listed.unionByName(back);
    }
    return flow == Flow.REVERSE ? back : listed;
  }

  /** From the followed to the follower. */
  private static Dataset<Row> followers(SparkSession session) {
    Network network = Followers.generate();
    return session.createDataFrame(
        IntStream.range(0, network.arcCount())
            .mapToObj(
                arc ->
                    RowFactory.create(
                        network.name(network.target(arc)), network.name(network.source(arc))))
            .toList(),
        StructType.fromDDL("source string, target string"));
  }

  private OptionalDouble chance() {
    if (probability == null || probability.matches("(?i)weighted[-_]cascade")) {
      return OptionalDouble.empty();
    }
    if (!probability.matches("(\\d+[.,]?\\d*|[.,]\\d+)([eE]-?\\d+)?")
        || Double.parseDouble(probability.replace(',', '.')) > 1) {
      throw new InfluenceException(
          "--probability "
              + probability
              + " is not offered on Spark. Pass a number from 0 to 1, or weighted-cascade.");
    }
    return OptionalDouble.of(Double.parseDouble(probability.replace(',', '.')));
  }
}
