package influence.benchmarks.product;

import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import influence.cli.server.BulkImport;
import influence.cli.server.Companions;
import influence.cli.server.EmbeddedNeo4j;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.fixtures.neo4j.Distribution;
import influence.fixtures.neo4j.ServerProcess;
import influence.formats.network.Network;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;

/** Imports each dataset once, and runs Neo4j with the packaged plugin on one of them at a time. */
public final class Stores implements AutoCloseable {
  private static final String[] SERVER_JVM = {"-Xms6g", "-Xmx6g", "-XX:+AlwaysPreTouch"};

  private final Workspace workspace;
  private @Nullable Store running;
  private String runningName = "";

  public Stores(Workspace workspace) {
    this.workspace = workspace;
  }

  Store open(Dataset dataset, Host host) {
    String name = dataset.name() + " on " + host;
    if (running == null || !runningName.equals(name)) {
      close();
      Neo4jHome home = home(dataset, host);
      running =
          switch (host) {
            case EMBEDDED, EMBEDDED_WITH_GDS -> embedded(home);
            case SERVER -> server(home, Distribution.longTermSupport().withCompanions());
            case SERVER_ALONE -> server(home, Distribution.longTermSupport());
          };
      runningName = name;
    }
    return running;
  }

  private static Store embedded(Neo4jHome home) {
    EmbeddedNeo4j neo4j = EmbeddedNeo4j.start(home.set("server.bolt.enabled", "false"));
    return new Store(neo4j::query, neo4j::close);
  }

  private static Store server(Neo4jHome home, Distribution jars) {
    ServerProcess server = ServerProcess.start(home, jars, SERVER_JVM);
    Driver driver = GraphDatabase.driver(home.boltUri());
    Session session = driver.session();
    return new Store(
        (query, parameters) -> session.run(query, parameters).list(row -> row.asMap()),
        () -> {
          driver.close();
          server.close();
        });
  }

  private Neo4jHome home(Dataset dataset, Host host) {
    Path imported = workspace.kept("stores", dataset.name(), path -> load(dataset, path));
    Neo4jHome home =
        new Neo4jHome(workspace.folder("homes/" + host))
            .set("server.directories.data", imported.resolve("data").toString())
            .set("server.memory.pagecache.size", "2g")
            .plugin(PluginJar.locate());
    return host == Host.EMBEDDED || host == Host.SERVER_ALONE ? home : Companions.install(home);
  }

  private void load(Dataset dataset, Path folder) {
    Graph graph = workspace.graph(dataset);
    Network network = Network.collect(graph.nodeCount(), graph::forEachArc);
    BulkImport.into(new Neo4jHome(folder), network, "User", "INFLUENCES");
  }

  @Override
  public void close() {
    if (running != null) {
      running.stop().run();
      running = null;
    }
  }
}
