package influence.spark;

import influence.spark.cli.SparkDemo;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** One embedded Spark for all tests. It uses Kryo, the stricter of the two serializers. */
final class TestSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.adaptive.enabled", false)
          .config("spark.sql.codegen.wholeStage", false)
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .getOrCreate();

  /** What one run of the command line printed. */
  record Run(int status, String out, String err) {
    List<String> names() {
      return out.lines().skip(1).map(line -> line.strip().split(" {2,}", -1)[1]).toList();
    }
  }

  private TestSpark() {}

  static Dataset<Row> table(String schema, Stream<Row> rows) {
    return SESSION.createDataFrame(rows.toList(), StructType.fromDDL(schema));
  }

  static Dataset<Row> nodes(int... ids) {
    return table("id int", Arrays.stream(ids).mapToObj(id -> RowFactory.create(id)));
  }

  static Run run(Map<String, String> environment, String... arguments) {
    SparkSession.setActiveSession(SESSION);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        SparkDemo.run(
            new PrintWriter(out, true), new PrintWriter(err, true), environment, arguments);
    return new Run(status, out.toString(), err.toString());
  }
}
