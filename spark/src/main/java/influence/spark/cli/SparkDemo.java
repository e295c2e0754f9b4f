package influence.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.core.oracle.SampleOracle;
import influence.core.runtime.InfluenceException;
import influence.core.selection.Guarantee;
import influence.formats.TableException;
import influence.formats.UsageException;
import influence.formats.seeds.SeedCsv;
import influence.formats.seeds.SeedRow;
import influence.formats.seeds.SeedTable;
import influence.spark.Neo4jGraph;
import influence.spark.Route;
import influence.spark.SparkCampaign;
import influence.spark.SparkGraph;
import influence.spark.SparkGraphBuilder;
import influence.spark.partitioned.Recovery;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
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
  private static final int USUAL_SEEDS = 10;
  private static final double SIMULATION_EPSILON = 0.01;

  @Mixin private final SourceFlags source = new SourceFlags();
  @Mixin private final NodeFlags nodeFlags = new NodeFlags();
  @Mixin private final DatabaseFlags databaseFlags = new DatabaseFlags();

  @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to choose (10).")
  private @Nullable Integer seeds;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "skim (the default) or dssa.")
  private String algorithm = "skim";

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "That of dssa (0.05), or of --simulate (0.01).")
  private @Nullable Double epsilon;

  @Option(names = "--random-seed", paramLabel = "N", description = "Fixes every random choice (0).")
  private long randomSeed;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Save the table as CSV: at a Hadoop URI, or else on the driver.")
  private @Nullable String output;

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
    check();
    SparkSession session = Sessions.open(master);
    Outputs outputs = new Outputs(session.sparkContext().hadoopConfiguration());
    checkPaths(outputs);
    try (Progress steps = new Progress(session, progress)) {
      steps.step("reading");
      Neo4jGraph database = databaseFlags.open(session, environment);
      Neo4jGraph written = databaseFlags.write ? database : null;
      if (written != null) {
        written.requireWritable(sketches != null);
      }
      Consumer<String> notes = note -> progress.println("  " + note);
      nodeFlags.read(session, notes);
      SourceFlags.Source input = source.open(session, database, nodeFlags.nodes(), notes);
      SparkCampaign campaign =
          nodeFlags.campaign(seeds == null ? USUAL_SEEDS : seeds, input.idType());
      Dataset<Row> simulated = nodeFlags.simulated(input.idType());
      steps.step("loading");
      try (SparkGraph graph = build(input.builder())) {
        progress.printf(
            "%s %s nodes, on the %s route%n",
            chooses() ? "Choosing among" : "Simulating on",
            graph.nodeCount(),
            graph.route().name().toLowerCase(Locale.ROOT));
        // Each result is saved before the next step can fail.
        if (simulated != null) {
          steps.step("simulating");
          simulate(graph, simulated, outputs);
        }
        if (chooses()) {
          steps.step("choosing seeds");
          choose(graph, campaign, outputs, written);
        }
        if (sketches != null) {
          steps.step("building sketches");
          String folder = sketches;
          Recovery.repeating(() -> sketch(graph, folder, written));
        }
      }
    }
    return CommandLine.ExitCode.OK;
  }

  private boolean chooses() {
    return seeds != null || !nodeFlags.simulates();
  }

  private SparkGraph build(SparkGraphBuilder builder) {
    if (route != null) {
      builder.route(route);
    }
    return (partitions == null ? builder : builder.partitions(partitions)).build();
  }

  private void simulate(SparkGraph graph, Dataset<Row> set, Outputs outputs) throws IOException {
    double error =
        epsilon != null && algorithm.equalsIgnoreCase("skim") ? epsilon : SIMULATION_EPSILON;
    Row found = graph.simulate(set, error, randomSeed).first();
    Object[] figures = {found.get(0), found.get(1), found.get(2)};
    out.printf(Locale.ROOT, "%12s  %12s  %12s%n", "spread", "lowerBound", "upperBound");
    out.printf(Locale.ROOT, "%12.1f  %12.1f  %12.1f%n", figures);
    if (!chooses()) {
      save(
          () ->
              String.format(Locale.ROOT, "spread,lowerBound,upperBound\n%.2f,%.2f,%.2f\n", figures),
          outputs);
    }
  }

  private void choose(
      SparkGraph graph, SparkCampaign campaign, Outputs outputs, @Nullable Neo4jGraph database)
      throws IOException {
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
    try {
      save(() -> SeedCsv.of(rows, progress::println), outputs);
    } finally {
      if (database != null) {
        database.writeSeeds(chosen);
        progress.println("Wrote the seeds to the database");
      }
    }
  }

  private void save(Supplier<String> csv, Outputs outputs) throws IOException {
    if (output != null) {
      outputs.write(output, csv.get());
      progress.println("Wrote " + output);
    }
  }

  private void sketch(SparkGraph graph, String folder, @Nullable Neo4jGraph database) {
    Dataset<Row> built = graph.sketches(SampleOracle.DEFAULT_SIZE.h(), randomSeed);
    if (!folder.isEmpty()) {
      // The folder was new, so only an earlier try can have begun it.
      built.write().mode(SaveMode.Overwrite).parquet(folder);
      progress.println("Wrote " + folder);
    }
    if (database != null) {
      database.writeSketches(built);
      progress.println("Wrote the sketches to the database");
    }
  }

  /** All that can be refused before Spark starts. */
  private void check() {
    databaseFlags.check();
    source.check(databaseFlags.isGiven());
    if (!algorithm.matches("(?i)skim|dssa")) {
      throw new InfluenceException(
          "--algorithm "
              + algorithm
              + " is not offered on Spark. Pass skim or dssa; the plugin has the others.");
    }
    if (epsilon != null && !algorithm.equalsIgnoreCase("dssa") && !nodeFlags.simulates()) {
      throw new InfluenceException("--epsilon needs --algorithm dssa, or --simulate.");
    }
    double most = algorithm.equalsIgnoreCase("dssa") ? Guarantee.GREEDY : 1;
    if (epsilon != null && !(epsilon > 0 && epsilon < most)) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT, "--epsilon is %s, but must be above 0 and below %.2f.", epsilon, most));
    }
    if (!chooses()
        && (nodeFlags.limitsCampaign()
            || databaseFlags.write
            || !algorithm.equalsIgnoreCase("skim"))) {
      throw new InfluenceException(
          "--simulate measures its nodes alone. To choose seeds too, as the other flags ask, pass --seeds N.");
    }
    if (partitions != null && partitions < 1) {
      throw new InfluenceException("--partitions must be 1 or more, but is " + partitions + ".");
    }
    if (seeds != null && seeds < 1) {
      throw new InfluenceException("--seeds must be 1 or more, but is " + seeds + ".");
    }
    if (sketches != null && sketches.isEmpty() && !databaseFlags.write) {
      throw new InfluenceException("--sketches needs a folder to save them in, or --write.");
    }
  }

  /** Before any work. Hadoop's settings come with the session. */
  private void checkPaths(Outputs outputs) {
    List<String> used = new ArrayList<>(source.inputs());
    used.addAll(nodeFlags.inputs());
    if (output != null) {
      outputs.requireFile(output, used);
      used.add(Outputs.csv(output).toString());
    }
    if (sketches != null && !sketches.isEmpty()) {
      outputs.requireNewFolder(sketches, used);
    }
  }

  /** A refusal is about the user's input, and goes without Spark's wrapping. */
  private static int explain(Throwable failure, PrintWriter err) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InfluenceException
          || cause instanceof TableException
          || cause instanceof UsageException
          || cause instanceof UnsupportedFileSystemException) {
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
