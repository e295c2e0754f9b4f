package influence.cli;

import influence.cli.server.BulkImport;
import influence.cli.server.Companions;
import influence.cli.server.EmbeddedNeo4j;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.formats.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.io.fs.FileUtils;

/** An embedded Neo4j with the plugin, whose files go when it closes or the user presses Ctrl+C. */
final class TemporaryNeo4j implements AutoCloseable {
  private final Neo4jHome home;
  private volatile @Nullable EmbeddedNeo4j neo4j;

  TemporaryNeo4j() {
    try {
      home = new Neo4jHome(Files.createTempDirectory("influence-demo"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Bolt takes seconds to stop, and the warm-up serves only later calls.
    home.set("server.bolt.enabled", "false").set("server.influence.warm_up", "false");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Adds GDS, APOC and Browser, before the start, and returns Browser's address. */
  String addBrowser(@Nullable Integer port) {
    Companions.install(home);
    return BrowserSetup.enable(
        home, port == null ? Neo4jHome.freePort() : requireFree("--http-port", port));
  }

  /** On any free port, unless one is given. */
  void addBolt(@Nullable Integer port) {
    home.set("server.bolt.enabled", "true");
    if (port != null) {
      home.boltPort(requireFree("--port", port));
    }
  }

  /** Synchronized, so that Ctrl+C deletes no file that is still being written. */
  synchronized void start(Dataset dataset, Consumer<String> steps) {
    steps.accept("importing");
    home.plugin(PluginJar.locate());
    BulkImport.into(home, dataset.network(), dataset.label(), dataset.type(), dataset.actions());
    steps.accept("starting Neo4j");
    neo4j = EmbeddedNeo4j.start(home);
  }

  List<Map<String, Object>> query(String cypher) {
    return query(cypher, Map.of());
  }

  List<Map<String, Object>> query(String cypher, Map<String, Object> parameters) {
    return Objects.requireNonNull(neo4j, "Neo4j is not running").query(cypher, parameters);
  }

  String boltUri() {
    return home.boltUri();
  }

  @Override
  public synchronized void close() {
    if (neo4j != null) {
      neo4j.close();
      neo4j = null;
    }
    try {
      FileUtils.deleteDirectory(home.directory());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int requireFree(String flag, int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(
          "%s %s cannot be used (%s). Pass another, or leave it out."
              .formatted(flag, port, e.getMessage()));
    }
  }
}
