package influence.benchmarks.product;

import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import influence.fixtures.graph.Network;
import influence.fixtures.neo4j.BulkImport;
import influence.fixtures.neo4j.EmbeddedNeo4j;
import influence.fixtures.neo4j.Neo4jHome;
import influence.fixtures.neo4j.PluginJar;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Imports each dataset once, and runs Neo4j with the packaged plugin on one of them at a time. */
public final class Stores implements AutoCloseable {
  private final Workspace workspace;
  private @Nullable Store running;
  private String runningDataset = "";
  private boolean runningWithGds;

  public Stores(Workspace workspace) {
    this.workspace = workspace;
  }

  Store open(Dataset dataset) {
    return open(dataset, false);
  }

  /** GDS doubles the time that Neo4j takes to start, so it is there only on request. */
  Store openWithGds(Dataset dataset) {
    return open(dataset, true);
  }

  private Store open(Dataset dataset, boolean withGds) {
    if (running == null || !runningDataset.equals(dataset.name()) || (withGds && !runningWithGds)) {
      close();
      running = new Store(EmbeddedNeo4j.start(home(dataset, withGds)));
      runningDataset = dataset.name();
      runningWithGds = withGds;
    }
    return running;
  }

  private Neo4jHome home(Dataset dataset, boolean withGds) {
    Path imported = workspace.kept("stores", dataset.name(), path -> load(dataset, path));
    Neo4jHome home =
        new Neo4jHome(workspace.folder(withGds ? "neo4j-with-gds" : "neo4j"))
            .set("server.directories.data", imported.resolve("data").toString())
            .set("server.memory.pagecache.size", "2g")
            .set("server.bolt.enabled", "false")
            .plugin(PluginJar.locate());
    if (withGds) {
      home.set("dbms.security.procedures.unrestricted", "gds.*");
      gdsProcedureJars().forEach(home::plugin);
    }
    return home;
  }

  private void load(Dataset dataset, Path folder) {
    Graph graph = workspace.graph(dataset);
    Network network = Network.collect(graph.nodeCount(), graph::forEachArc);
    BulkImport.into(new Neo4jHome(folder), network, "User", "INFLUENCES");
  }

  private static List<Path> gdsProcedureJars() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.matches(".*\\Wgds\\W(alpha-)?proc.*"))
        .map(Path::of)
        .toList();
  }

  @Override
  public void close() {
    if (running != null) {
      running.neo4j().close();
      running = null;
    }
  }
}
