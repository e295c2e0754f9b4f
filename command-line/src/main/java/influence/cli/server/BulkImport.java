package influence.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.formats.network.Actions;
import influence.formats.network.Actions.Action;
import influence.formats.network.Network;
import influence.formats.network.Property;
import influence.formats.network.Times;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;

/**
 * Fills the database of a home that was never started, through {@code neo4j-admin database import}.
 * Nodes get {@code name} and {@code ordinal}, and relationships {@code weight} and {@code time} if
 * the network has them, and its other properties. Actions become {@code (node)-[:ACTED
 * {time}]->(:Item {name})}.
 */
public final class BulkImport {
  public static final String ACTION_TYPE = "ACTED";

  private final Neo4jHome home;
  private final List<Path> files = new ArrayList<>();
  private final List<String> arguments =
      new ArrayList<>(
          List.of("database", "import", "full", "--id-type=actual", "--input-encoding=UTF-8"));

  private boolean multiline;

  private BulkImport(Neo4jHome home) {
    this.home = home;
  }

  public static void into(Neo4jHome home, Network network, String label, String type) {
    into(home, network, label, type, null);
  }

  public static void into(
      Neo4jHome home, Network network, String label, String type, @Nullable Actions actions) {
    BulkImport bulk = new BulkImport(home);
    try {
      bulk.addNodes(network, label);
      bulk.addRelationships(network, type);
      if (actions != null) {
        bulk.addActions(actions, network.nodeCount());
      }
      bulk.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addNodes(Network network, String label) throws IOException {
    try (Writer out = newFile("--nodes=" + label)) {
      out.write(":ID,ordinal:long,name\n");
      for (int node = 0; node < network.nodeCount(); node++) {
        out.write(node + "," + node + "," + quote(network.name(node)) + "\n");
      }
    }
  }

  private void addRelationships(Network network, String type) throws IOException {
    Times times = network.times();
    try (Writer out = newFile("--relationships=" + type)) {
      out.write(network.weighted() ? ":START_ID,:END_ID,weight:double" : ":START_ID,:END_ID");
      out.write(times == null ? "" : "," + title(times));
      endHeader(network.properties(), out);
      for (int arc = 0; arc < network.arcCount(); arc++) {
        out.write(network.source(arc) + "," + network.target(arc));
        out.write(network.weighted() ? "," + network.weight(arc) : "");
        out.write(times == null ? "" : "," + times.values().get(arc));
        endLine(network.properties(), arc, out);
      }
    }
  }

  private void addActions(Actions log, long firstItemId) throws IOException {
    try (Writer out = newFile("--nodes=Item")) {
      out.write(":ID,name\n");
      for (int item = 0; item < log.items().size(); item++) {
        out.write((firstItemId + item) + "," + quote(log.items().get(item)) + "\n");
      }
    }
    try (Writer out = newFile("--relationships=" + ACTION_TYPE)) {
      out.write(":START_ID,:END_ID," + title(log.times()));
      endHeader(log.properties(), out);
      for (int at = 0; at < log.actions().size(); at++) {
        Action action = log.actions().get(at);
        out.write(action.node() + "," + (firstItemId + action.item()));
        out.write("," + log.times().values().get(at));
        endLine(log.properties(), at, out);
      }
    }
  }

  private void endHeader(List<Property> properties, Writer out) throws IOException {
    for (Property property : properties) {
      out.write("," + property.name() + ":" + property.type());
      multiline |=
          property.values().stream()
              .anyMatch(
                  value ->
                      value instanceof String text && (text.contains("\n") || text.contains("\r")));
    }
    out.write("\n");
  }

  private static void endLine(List<Property> properties, int index, Writer out) throws IOException {
    for (Property property : properties) {
      Object value = property.values().get(index);
      out.write(value == null ? "," : "," + quote(value.toString()));
    }
    out.write("\n");
  }

  private Writer newFile(String flag) throws IOException {
    Path file = home.directory().resolve("import" + files.size() + ".csv");
    files.add(file);
    arguments.add(flag + "=" + file);
    Files.createDirectories(home.directory());
    return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
  }

  private void run() throws IOException {
    Path settings = home.writeSettings();
    arguments.add("--report-file=" + home.directory().resolve("import.report"));
    arguments.add("--multiline-fields=" + multiline);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(log, true, UTF_8);
        DefaultFileSystemAbstraction fileSystem = new DefaultFileSystemAbstraction()) {
      ExecutionContext context =
          new ExecutionContext(home.directory(), settings.getParent(), out, out, fileSystem);
      if (AdminTool.execute(context, arguments.toArray(String[]::new)) != 0) {
        throw new IllegalStateException("The import failed:\n" + log.toString(UTF_8));
      }
    }
    for (Path file : files) {
      Files.delete(file);
    }
  }

  private static String title(Times times) {
    return "time:" + times.type().importName();
  }

  private static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
