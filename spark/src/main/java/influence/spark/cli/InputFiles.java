package influence.spark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import influence.core.runtime.InfluenceException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** The files at a Hadoop path: one, those of a folder and its subfolders, or those of a pattern. */
record InputFiles(SparkSession session, String place, List<Path> files, boolean isParquet) {
  /** Their folders also hold rows that were deleted or replaced. */
  private static final Map<String, String> TABLES =
      Map.of(
          "_delta_log", "a Delta", ".hoodie", "a Hudi", "metadata/*.metadata.json", "an Iceberg");

  static InputFiles at(SparkSession session, String place) throws IOException {
    Path path = new Path(place);
    FileSystem system = path.getFileSystem(session.sparkContext().hadoopConfiguration());
    FileStatus[] matches = system.globStatus(path);
    if (matches == null || matches.length == 0) {
      throw new InfluenceException(place + ": there is no such file. Check the path.");
    }
    List<FileStatus> files = new ArrayList<>();
    Set<Path> folders = new HashSet<>();
    for (FileStatus match : matches) {
      Path folder = match.isDirectory() ? match.getPath() : match.getPath().getParent();
      if (folders.add(folder)) {
        requireNoTable(system, folder, place);
      }
      list(system, match, files);
    }
    // A stream's log says which of its files are whole.
    if (matches.length == 1
        && matches[0].isDirectory()
        && system.exists(new Path(matches[0].getPath(), "_spark_metadata"))) {
      Set<Path> logged =
          Stream.of(session.read().text(place).inputFiles())
              .map(uri -> new Path(URI.create(uri)))
              .collect(Collectors.toSet());
      files.removeIf(file -> !logged.contains(file.getPath()));
    }
    files.removeIf(file -> file.getLen() == 0);
    if (files.isEmpty()) {
      throw new InfluenceException(
          place
              + " is empty, or holds only names that start with . or _, which Spark passes over. Check the path.");
    }
    List<Path> paths = files.stream().map(FileStatus::getPath).sorted().toList();
    try (InputStream in = system.open(paths.get(0))) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      String refused =
          start.matches("(?s)ORC[^ -~]") ? "ORC" : start.equals("Obj\u0001") ? "Avro" : "";
      if (!refused.isEmpty()) {
        throw new InfluenceException(
            place + " is " + refused + ", which is not read. Save it as Parquet or CSV.");
      }
      return new InputFiles(session, place, paths, start.equals("PAR1"));
    }
  }

  /** With the columns that its subfolders name, as in day=1, if every file lies in such a one. */
  Dataset<Row> parquet() {
    boolean flat =
        files.stream().map(Path::getParent).distinct().count() == 1
            && files.get(0).getParent().getName().equals(new Path(place).getName());
    boolean partitioned = files.stream().allMatch(file -> file.getParent().getName().contains("="));
    return session.read().option("recursiveFileLookup", !flat && !partitioned).parquet(place);
  }

  /** Each line with its offset in its file. */
  JavaRDD<Tuple2<Long, String>> lines() {
    JobConf settings = new JobConf(session.sparkContext().hadoopConfiguration());
    // Hadoop takes each path for a pattern.
    FileInputFormat.setInputPaths(
        settings,
        files.stream()
            .map(file -> new Path(file.toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0")))
            .toArray(Path[]::new));
    return JavaSparkContext.fromSparkContext(session.sparkContext())
        .hadoopRDD(settings, TextInputFormat.class, LongWritable.class, Text.class, 1)
        .map(line -> new Tuple2<>(line._1().get(), line._2().toString()));
  }

  private static void list(FileSystem system, FileStatus entry, List<FileStatus> files)
      throws IOException {
    if (entry.isFile() && !isHidden(entry)) {
      files.add(entry);
    }
    for (FileStatus inner :
        entry.isDirectory() ? system.listStatus(entry.getPath()) : new FileStatus[0]) {
      if (TABLES.containsKey(inner.getPath().getName())) {
        throw table(entry.getPath().toString(), inner.getPath().getName());
      }
      if (!isHidden(inner)) {
        list(system, inner, files);
      }
    }
  }

  private static InfluenceException table(String place, String mark) {
    return new InfluenceException(
        "%s is of %s table, whose files also hold rows that were deleted. Save its rows as plain Parquet, or pass them to SparkGraph.fromEdges."
            .formatted(place, TABLES.get(mark)));
  }

  private static boolean isHidden(FileStatus entry) {
    return entry.getPath().getName().matches("\\..*|_[^=]*");
  }

  /** A partition of a table, and its folder "data", are as stale as the whole. */
  private static void requireNoTable(FileSystem system, Path folder, String place)
      throws IOException {
    for (String mark : TABLES.keySet()) {
      try {
        FileStatus[] found = system.globStatus(new Path(folder, mark));
        if (found != null && found.length > 0) {
          throw table(place, mark);
        }
      } catch (AccessDeniedException | AccessControlException beyondTheInput) {
        return;
      }
    }
    if (folder.getName().matches(".*=.*|data")) {
      requireNoTable(system, folder.getParent(), place);
    }
  }
}
