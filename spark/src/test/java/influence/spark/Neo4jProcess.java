package influence.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.cli.server.EmbeddedNeo4j;
import influence.cli.server.Neo4jHome;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A real Neo4j with a password, in a JVM of its own: its libraries and Spark's do not go together.
 */
final class Neo4jProcess implements AutoCloseable {
  private final Process process;

  /** Waits until it serves. {@code plugin} may be null. */
  Neo4jProcess(Path home, int port, Path plugin) throws IOException {
    String classPath =
        Stream.of(
                plugin,
                "target/test-classes",
                "../command-line/target/classes",
                Files.readString(Path.of("../command-line/target/plain.classpath")))
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(File.pathSeparator));
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                Neo4jProcess.class.getName(),
                home.toString(),
                Integer.toString(port),
                plugin == null ? "" : plugin.toString())
            .redirectErrorStream(true)
            .start();
    List<String> before =
        process.inputReader(UTF_8).lines().takeWhile(line -> !line.equals("Started.")).toList();
    if (!process.isAlive()) {
      throw new IOException("Neo4j did not start: " + before);
    }
  }

  /** Serves until its input ends. */
  public static void main(String[] arguments) throws IOException {
    Neo4jHome home =
        new Neo4jHome(Path.of(arguments[0]))
            .boltPort(Integer.parseInt(arguments[1]))
            .set("dbms.security.auth_enabled", "true");
    EmbeddedNeo4j neo4j =
        EmbeddedNeo4j.start(arguments[2].isEmpty() ? home : home.plugin(Path.of(arguments[2])));
    System.out.println("Started.");
    System.in.transferTo(OutputStream.nullOutputStream());
    neo4j.close();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
