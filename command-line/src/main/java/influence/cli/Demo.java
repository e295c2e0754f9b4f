package influence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.cli.report.Database;
import influence.cli.report.LogVerdict;
import influence.formats.TableException;
import influence.formats.UsageException;
import influence.formats.progress.Heartbeat;
import influence.formats.seeds.SeedRow;
import influence.formats.seeds.SeedTable;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.QueryExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of {@code ./demo}. The table goes to standard output, all else to error. */
@Command(
    name = "./demo",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Loads a network into a temporary Neo4j and prints its most influential nodes.")
public final class Demo implements Callable<Integer> {
  @Mixin private final NetworkFlags networkFlags = new NetworkFlags();

  @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to choose (10).")
  private int seeds = 10;

  @Mixin private final OutputFlags outputFlags = new OutputFlags();

  @Option(names = "--serve", description = "Keep Neo4j running, with Browser, GDS and APOC.")
  private boolean serve;

  @Option(names = "--port", paramLabel = "N", description = "The Bolt port (any free one).")
  private @Nullable Integer port;

  @Option(names = "--http-port", paramLabel = "N", description = "Browser's port (any free one).")
  private @Nullable Integer httpPort;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter progress;

  private Demo(PrintWriter out, PrintWriter progress) {
    this.out = out;
    this.progress = progress;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Demo(out, err))
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              err.println("demo: " + e.getMessage() + "\nSee ./demo --help.");
              return CommandLine.ExitCode.USAGE;
            })
        .execute(arguments);
  }

  @Override
  public Integer call() throws InterruptedException {
    try (Heartbeat heartbeat = new Heartbeat(progress, Duration.ofSeconds(4))) {
      demonstrate(heartbeat);
      return CommandLine.ExitCode.OK;
    } catch (UsageException | TableException e) {
      progress.println("demo: " + e.getMessage());
      return CommandLine.ExitCode.USAGE;
    } catch (QueryExecutionException e) {
      progress.println("demo: " + e.getMessage());
      return CommandLine.ExitCode.SOFTWARE;
    } catch (OutOfMemoryError e) {
      progress.println(
          "demo: the network does not fit in memory. Allow more, as in JAVA_OPTS=-Xmx16g ./demo.");
      return CommandLine.ExitCode.SOFTWARE;
    }
  }

  private void demonstrate(Heartbeat heartbeat) throws InterruptedException {
    if (seeds < 1) {
      throw new UsageException("--seeds must be 1 or more, but is " + seeds + ".");
    }
    if (httpPort != null && (!serve || httpPort.equals(port))) {
      throw new UsageException("--http-port needs --serve, and a number other than --port.");
    }
    outputFlags.requireWritable(networkFlags.inputs());
    heartbeat.step("reading");
    Dataset dataset = networkFlags.load(serve, progress);
    progress.printf(
        "Starting Neo4j with %s nodes and %s relationships%n",
        dataset.network().nodeCount(), dataset.network().arcCount());
    try (TemporaryNeo4j neo4j = new TemporaryNeo4j()) {
      if (serve || port != null) {
        neo4j.addBolt(port);
      }
      String browser = serve ? neo4j.addBrowser(httpPort) : null;
      neo4j.start(dataset, heartbeat::step);
      heartbeat.step(dataset.actions() == null ? "projecting" : "learning");
      DemoQueries queries = new DemoQueries(dataset, seeds);
      LogVerdict verdict = null;
      if (dataset.actions() == null) {
        progress.println("\n" + queries.project() + ";\n");
        neo4j.query(queries.project());
      } else {
        progress.println("\n" + queries.learn() + ";\n");
        verdict = Validation.judge(learn(neo4j, queries));
        progress.println(String.join("\n", verdict.details()) + "\n" + verdict.summary() + "\n");
      }
      progress.println(queries.select() + ";\n");
      heartbeat.step("choosing seeds");
      List<SeedRow> chosen = neo4j.query(queries.select()).stream().map(Demo::seed).toList();
      heartbeat.step("writing the results");
      SeedTable.print(chosen, out);
      outputFlags.write(dataset, chosen, verdict, neo4j::query, progress);
      if (browser != null) {
        heartbeat.pause();
        progress.println("\nOpen " + browser + "\nand paste:\n\n" + BrowserSetup.firstQuery());
        progress.println(
            "Drivers and cypher-shell connect to " + neo4j.boltUri() + " without a password.");
        progress.println("Ctrl+C stops Neo4j and deletes its data.");
        Thread.currentThread().join();
      }
      heartbeat.step("removing the database");
    }
  }

  private static SeedRow seed(Map<String, Object> row) {
    return new SeedRow(
        (long) Database.number(row, "rank"),
        String.valueOf(row.get("name")),
        Database.number(row, "marginalGain"),
        Database.number(row, "spread"));
  }

  /**
   * The plugin's refusal of a log is about the user's files, so it goes without Neo4j's wrapping.
   */
  private static Map<String, Object> learn(TemporaryNeo4j neo4j, DemoQueries queries) {
    try {
      return neo4j.query(queries.learn()).get(0);
    } catch (QueryExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IllegalArgumentException) {
          throw new UsageException(
              "Nothing can be learned from --actions. "
                  + cause.getMessage()
                  + "\nIf influence flows from the second node of a line to the first, pass --reverse.");
        }
      }
      throw e;
    }
  }
}
