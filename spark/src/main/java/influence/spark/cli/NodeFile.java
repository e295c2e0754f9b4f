package influence.spark.cli;

import static org.apache.spark.sql.functions.col;

import influence.core.runtime.InfluenceException;
import influence.formats.nodelist.NodeLines;
import influence.spark.graph.Ids;
import influence.spark.graph.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** Reads a list of nodes, as text or Parquet, into the columns id and perhaps worth. */
final class NodeFile {
  private static final int HEAD_LINES = 400;

  private NodeFile() {}

  static Dataset<Row> read(InputFiles files, boolean withWorth, Consumer<String> notes) {
    if (files.isParquet()) {
      Dataset<Row> table = files.parquet();
      String column = Ids.columnOf(table);
      Column id =
          Ids.of(table, column, Ids.typeOf(table, column, files.place()), files.place()).as("id");
      return withWorth && Ids.has(table, "worth")
          ? table.select(id, col("worth"))
          : table.select(id);
    }
    JavaRDD<String> text = files.lines().map(Tuple2::_2);
    List<String> head = new ArrayList<>(text.take(HEAD_LINES));
    boolean hasWorth = new NodeLines(head, withWorth).hasWorth();
    Dataset<Row> all =
        files
            .session()
            .createDataFrame(
                text.mapPartitions(
                    lines -> {
                      NodeLines layout = new NodeLines(head, withWorth);
                      return Tasks.stream(lines).map(line -> row(layout, line)).iterator();
                    }),
                StructType.fromDDL("id string, worth double"))
            .persist();
    Dataset<Row> nodes = all.filter(col("id").isNotNull());
    long count = nodes.count();
    if (count == 0) {
      throw new InfluenceException(files.place() + " names no node. Write an id on each line.");
    }
    notes.accept(
        "Nodes in %s: %s, from %s on. Lines left out as empty, a comment or a header: %s."
            .formatted(files.place(), count, Ids.show(nodes.first().get(0)), all.count() - count));
    return hasWorth ? nodes : nodes.drop("worth");
  }

  private static Row row(NodeLines layout, String line) {
    TextEdges.requireText(line);
    NodeLines.Node node = layout.parse(line);
    return node == null ? RowFactory.create(null, 0.0) : RowFactory.create(node.id(), node.worth());
  }
}
