package influence.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.core.oracle.SampleOracle;
import influence.core.runtime.InfluenceException;
import influence.core.selection.Guarantee;
import influence.formats.TableException;
import influence.formats.UsageException;
import influence.formats.seeds.OutputFiles;
import influence.formats.seeds.SeedCsv;
import influence.formats.seeds.SeedRow;
import influence.formats.seeds.SeedTable;
import influence.spark.Neo4jGraph;
import influence.spark.Route;
import influence.spark.SparkCampaign;
import influence.spark.SparkGraph;
import influence.spark.SparkGraphBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The command line of {@code spark/demo} and of the jar. The table goes to standard output, all
 * else to error.
 */
@Command(
    name = "spark/demo",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Chooses the most influential nodes of a network on Apache Spark.")
public final class SparkDemo implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";

  @Mixin private final SourceFlags source = new SourceFlags();
  @Mixin private final DatabaseFlags databaseFlags = new DatabaseFlags();

  @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to choose (10).")
  private int seeds = 10;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "skim (the default) or dssa.")
  private String algorithm = "skim";

  @Option(names = "--epsilon", paramLabel = "E", description = "That of dssa (0.05).")
  private @Nullable Double epsilon;

  @Option(names = "--random-seed", paramLabel = "N", description = "Fixes every random choice (0).")
  private long randomSeed;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Save the seeds as CSV, on the driver.")
  private @Nullable Path output;

  @Option(
      names = "--sketches",
      paramLabel = "FOLDER",
      arity = "0..1",
      fallbackValue = "",
      description = "Build sketches too: for --write, or as Parquet in a new folder.")
  private @Nullable String sketches;

  @Option(names = "--route", paramLabel = "NAME", description = "local or partitioned (by size).")
  private @Nullable Route route;

  @Option(names = "--partitions", paramLabel = "N", description = "How many (by size).")
  private @Nullable Integer partitions;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "That of spark-submit, or else local[*].")
  private @Nullable String master;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter progress;
  private final Map<String, String> environment;

  private SparkDemo(PrintWriter out, PrintWriter progress, Map<String, String> environment) {
    this.out = out;
    this.progress = progress;
    this.environment = environment;
  }

  public static void main(String[] arguments) {
    int status =
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            System.getenv(),
            arguments);
    Optional.ofNullable(SparkSession.getDefaultSession().<SparkSession>getOrElse(() -> null))
        .ifPresent(SparkSession::stop);
    // YARN takes any exit of the driver for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs in the active session, if there is one, and leaves it open. */
  public static int run(
      PrintWriter out, PrintWriter err, Map<String, String> environment, String... arguments) {
    return new CommandLine(new SparkDemo(out, err, environment))
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              err.println("spark/demo: " + e.getMessage() + "\nSee spark/demo --help.");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
        .execute(arguments);
  }

  @Override
  public Integer call() throws IOException {
    SparkCampaign campaign = check();
    SparkSession session = session();
    Neo4jGraph database = databaseFlags.open(session, environment);
    if (database != null && databaseFlags.write) {
      database.requireWritable(sketches != null);
    }
    SparkGraphBuilder builder =
        source.open(session, database, note -> progress.println("  " + note));
    if (route != null) {
      builder.route(route);
    }
    if (partitions != null) {
      builder.partitions(partitions);
    }
    try (SparkGraph graph = builder.build()) {
      progress.printf(
          "Choosing among %s nodes, on the %s route%n",
          graph.nodeCount(), graph.route().name().toLowerCase(Locale.ROOT));
      Dataset<Row> chosen =
          algorithm.equalsIgnoreCase("skim")
              ? graph.skim(campaign, randomSeed)
              : graph.dssa(
                  campaign, epsilon == null ? Guarantee.DEFAULT.epsilon() : epsilon, randomSeed);
      List<SeedRow> rows =
          chosen.collectAsList().stream()
              .map(
                  row ->
                      new SeedRow(
                          row.getLong(0),
                          String.valueOf(row.get(1)),
                          row.getDouble(2),
                          row.getDouble(3)))
              .toList();
      SeedTable.print(rows, out);
      Dataset<Row> built =
          sketches == null ? null : graph.sketches(SampleOracle.DEFAULT_SIZE.h(), randomSeed);
      if (built != null && sketches != null && !sketches.isEmpty()) {
        built.write().parquet(sketches);
        progress.println("Wrote " + sketches);
      }
      if (database != null && databaseFlags.write) {
        database.writeSeeds(chosen);
        if (built != null) {
          database.writeSketches(built);
        }
        progress.println("Wrote to the database");
      }
      if (output != null) {
        OutputFiles.write(Map.of(output, SeedCsv.of(rows, progress::println)));
        progress.println("Wrote " + output);
      }
    }
    return CommandLine.ExitCode.OK;
  }

  /** All that can be refused before Spark starts. */
  private SparkCampaign check() {
    databaseFlags.check();
    source.check(databaseFlags.isGiven());
    if (!algorithm.matches("(?i)skim|dssa")) {
      throw new InfluenceException(
          "--algorithm "
              + algorithm
              + " is not offered on Spark. Pass skim or dssa; the plugin has the others.");
    }
    if (epsilon != null && !algorithm.equalsIgnoreCase("dssa")) {
      throw new InfluenceException("--epsilon needs --algorithm dssa.");
    }
    if (seeds < 1) {
      throw new InfluenceException("--seeds must be 1 or more, but is " + seeds + ".");
    }
    if (sketches != null && sketches.isEmpty() && !databaseFlags.write) {
      throw new InfluenceException("--sketches needs a folder to save them in, or --write.");
    }
    if (sketches != null
        && !sketches.isEmpty()
        && !sketches.contains(":")
        && Files.exists(Path.of(sketches))) {
      throw new InfluenceException(
          "--sketches " + sketches + " exists already. Name a new folder.");
    }
    if (output != null) {
      OutputFiles.obstacle(output, source.inputs())
          .ifPresent(
              reason -> {
                throw new InfluenceException(
                    "--output "
                        + output
                        + " cannot be written: "
                        + reason
                        + ". Pass another file.");
              });
    }
    return SparkCampaign.ofSize(seeds);
  }

  /** On this machine alone, Spark listens on loopback and has no web pages. */
  private SparkSession session() {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "influence");
    settings.setMaster(master != null ? master : settings.get("spark.master", "local[*]"));
    if (settings.get("spark.master").matches("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      settings
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing(
              "spark.sql.shuffle.partitions",
              Integer.toString(4 * Runtime.getRuntime().availableProcessors()));
    }
    if (!settings.get("spark.master").matches("local(\\[.*)?")) {
      settings.setIfMissing(
          "spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkDemo.class)));
    }
    return SparkSession.builder().config(settings).getOrCreate();
  }

  /** A refusal is about the user's input, and goes without Spark's wrapping. */
  private static int explain(Throwable failure, PrintWriter err) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InfluenceException
          || cause instanceof TableException
          || cause instanceof UsageException) {
        err.println("spark/demo: " + cause.getMessage());
        return CommandLine.ExitCode.USAGE;
      }
      root =
          cause.getClass().getName().startsWith("org.neo4j.")
                  || !root.getClass().getName().startsWith("org.neo4j.")
              ? cause
              : root;
    }
    err.println("spark/demo: " + root.getClass().getSimpleName() + ": " + root.getMessage());
    err.println(
        root instanceof OutOfMemoryError
            ? "Allow more memory, as in JAVA_OPTS=-Xmx16g, or use more --partitions."
            : "For Spark's own log, set JAVA_OPTS=-Dinfluence.spark.log=warn.");
    return CommandLine.ExitCode.SOFTWARE;
  }
}
