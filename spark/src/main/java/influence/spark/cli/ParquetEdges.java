package influence.spark.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import influence.core.runtime.InfluenceException;
import influence.formats.Line;
import influence.formats.table.Titles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Reads edges from Parquet, which it knows by its bytes. */
final class ParquetEdges {
  private ParquetEdges() {}

  /** Whether the file, or the folder's first, is Parquet. */
  static boolean isAt(SparkSession session, String place) throws IOException {
    Path path = new Path(place);
    FileSystem files = path.getFileSystem(session.sparkContext().hadoopConfiguration());
    FileStatus[] matches = files.globStatus(path);
    if (matches == null || matches.length == 0) {
      throw new InfluenceException(place + ": there is no such file. Check the path.");
    }
    for (RemoteIterator<LocatedFileStatus> all = files.listFiles(matches[0].getPath(), true);
        all.hasNext(); ) {
      Path file = all.next().getPath();
      if (!file.getName().matches("[._].*")) {
        try (InputStream in = files.open(file)) {
          return new String(in.readNBytes(4), US_ASCII).equals("PAR1");
        }
      }
    }
    throw new InfluenceException(
        place
            + " holds no file that Spark reads: it passes over names that start with . or _. Check the path.");
  }

  /**
   * The columns source, target and perhaps weight, from columns that are given by number or title.
   */
  static Dataset<Row> read(
      SparkSession session, String path, List<String> ends, @Nullable String weight) {
    Dataset<Row> table = session.read().parquet(path);
    List<String> names = List.of(table.columns());
    Titles titles =
        new Titles(
            new influence.formats.table.Row(new Line(0, ""), names), names.size(), List.of());
    // Numbers stand in for the user's titles, which Spark would parse.
    Dataset<Row> numbered =
        table.toDF(
            IntStream.range(0, names.size())
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new));
    BiFunction<String, String, Column> column =
        (typed, flag) -> {
          int at = titles.find(typed, flag);
          if (at >= names.size()) {
            throw new InfluenceException(
                flag + " names column " + typed + ", but the file has " + names.size() + ".");
          }
          return col("c" + at);
        };
    return numbered.select(
        column.apply(ends.get(0), "--columns").as("source"),
        column.apply(ends.get(1), "--columns").as("target"),
        (weight == null ? lit(0.0) : column.apply(weight, "--weight-column")).as("weight"));
  }
}
