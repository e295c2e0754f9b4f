package influence.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import influence.cli.server.Companions;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.fixtures.neo4j.Distribution;
import influence.fixtures.neo4j.ServerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;

/** One jar in the plugins of real servers of both lines, with no setting of its own, over Bolt. */
class ServerLinesIT {
  private static final String FROM_GDS =
      "CALL influence.skim({gdsGraph: 'gds'}, {seedSetSize: 1}) YIELD node RETURN node.name AS name";

  @TempDir Path folder;

  @Test
  void longTermSupportAlone() {
    serve(
        home(),
        Distribution.longTermSupport(),
        session -> {
          mainJob(session, "");
          largeDeletion(session, false);
          assertThatThrownBy(() -> rows(session, FROM_GDS)).hasMessageContaining("nstall");
        });
  }

  @Test
  void longTermSupportWithGdsAndApoc() {
    serve(
        Companions.install(home()),
        Distribution.longTermSupport().withCompanions(),
        session -> {
          mainJob(session, "");
          rows(
              session,
              "CALL gds.graph.project('gds', 'User', {FOLLOWS: {orientation: 'REVERSE'}})");
          assertThat(rows(session, FROM_GDS)).containsExactly(Map.of("name", "hub"));
          assertThat(rows(session, "RETURN apoc.coll.sum([1, 2]) AS sum"))
              .containsExactly(Map.of("sum", 3.0));
        });
  }

  @Test
  void currentReleaseInBothCyphers() throws IOException {
    String java = System.getProperty("influence.java25", "");
    assumeFalse(java.isBlank(), "no JDK 25 was given with -Dinfluence.java25");
    String jars = Files.readString(Path.of("current-neo4j/target/server.classpath"));
    serve(
        home(),
        Distribution.current(
            Path.of(java), Stream.of(jars.split(File.pathSeparator, -1)).map(Path::of).toList()),
        session -> {
          assertThat(session.run("RETURN 1").consume().server().agent()).startsWith("Neo4j/2026");
          mainJob(session, "CYPHER 5 ");
          mainJob(session, "CYPHER 25 ");
          largeDeletion(session, true);
        });
  }

  /** A hub with 40 followers and a lesser one with 10, at probability 1/2, reach 21 + 6. */
  private static void mainJob(Session session, String dialect) {
    String script =
        """
        MATCH (n) DETACH DELETE n;
        UNWIND [['gone', 99], ['hub', 40], ['lesser', 10]] AS star
        CREATE (centre:User {name: star[0]})
        FOREACH (i IN range(1, star[1]) | CREATE (:User)-[:FOLLOWS]->(centre));
        CALL influence.graph.project('g', 'User', 'FOLLOWS', {orientation: 'REVERSE', probability: 0.5});
        MATCH (n {name: 'gone'}) DETACH DELETE n;
        CALL influence.skim.write('g', {seedSetSize: 2, writeLabel: 'Seed'});
        CALL influence.oracle.build('o', 'g', {samples: 10000});
        CALL influence.oracle.write('o');
        MATCH (seed:Seed) WITH seed ORDER BY seed.influenceRank
        WITH collect(seed) AS seeds
        CALL influence.certify('g', seeds) YIELD approximation
        RETURN [s IN seeds | s.name] AS names, approximation,
               seeds[0].influenceGain + seeds[1].influenceGain AS written,
               influence.sketch.spread([s IN seeds | s.influenceSketch]) AS stored
        """;
    List<Map<String, Object>> rows = List.of();
    for (Script.Statement statement : Script.ofCypher(script)) {
      rows = rows(session, dialect + statement.text());
    }
    Map<String, Object> answer = rows.get(0);
    assertThat(answer).containsEntry("names", List.of("hub", "lesser"));
    assertThat((double) answer.get("approximation")).isGreaterThan(0.95);
    assertThat((double) answer.get("written")).isCloseTo(27, withinPercentage(3));
    assertThat((double) answer.get("stored")).isCloseTo(27, withinPercentage(3));
    Record picture =
        session
            .run(
                dialect
                    + "MATCH (hub {name: 'hub'}) CALL influence.picture('g', hub, {maxNodes: 3}) YIELD nodes, relationships RETURN nodes, relationships")
            .single();
    var drawn = picture.get("nodes").asList(Value::asNode);
    assertThat(drawn.get(0).labels()).containsExactly("Seed");
    assertThat(drawn.get(0).asMap()).containsEntry("name", "hub").containsKeys("elementId", "time");
    assertThat(picture.get("relationships").asList(Value::asRelationship))
        .extracting(arc -> arc.startNodeElementId() + arc.type() + arc.endNodeElementId())
        .containsExactly(
            drawn.get(0).elementId() + "REACHED" + drawn.get(1).elementId(),
            drawn.get(0).elementId() + "REACHED" + drawn.get(2).elementId());

    String weighted =
        "CALL influence.skim({relationshipWeightProperty: 'p', defaultWeight: 0.0}, {seedSetSize: 1}) YIELD spread RETURN spread";
    rows(session, "MATCH ()-[r]->({name: 'lesser'}) SET r.p = 1.0");
    assertThat((double) rows(session, dialect + weighted).get(0).get("spread"))
        .isCloseTo(2, withinPercentage(3));
    String byQuery =
        "MATCH (a)-->(b) RETURN influence.graph.project('rows', a, b).relationshipCount AS arcs";
    assertThat(rows(session, dialect + byQuery)).containsExactly(Map.of("arcs", 50L));
    assertThat(rows(session, "CALL influence.graph.list('g')").get(0))
        .containsEntry("deletedNodeCount", 1L)
        .containsEntry("stale", true);
    rows(session, dialect + "CALL influence.graph.refresh('g')");
    rows(session, "MATCH (n:Seed) REMOVE n.influenceRank");
    assertThat(rows(session, "CALL influence.graph.list('g')").get(0))
        .containsEntry("stale", false);
    rows(session, "MATCH ()-[r]->() WITH r LIMIT 1 DELETE r");
    assertThat(rows(session, "CALL influence.graph.drop('g')").get(0)).containsEntry("stale", true);
    rows(session, "CALL influence.graph.drop('rows')");
    rows(session, "CALL influence.oracle.drop('o')");
  }

  /** This takes about 89 MiB, and a commit that copied the nodes' 30 MiB of values would fail. */
  private static void largeDeletion(Session session, boolean whileProjected) {
    rows(
        session,
        "UNWIND range(1, 2500) AS i CALL (i) { CREATE (:Document {embedding: [x IN range(1, 1536) | x / 7.0]}) } IN TRANSACTIONS OF 250 ROWS");
    rows(session, "CALL influence.graph.project('documents', 'Document')");
    if (!whileProjected) {
      rows(session, "CALL influence.graph.drop('documents')");
    }
    assertThat(
            session.run("MATCH (n:Document) DETACH DELETE n").consume().counters().nodesDeleted())
        .isEqualTo(2500);
  }

  private Neo4jHome home() {
    return new Neo4jHome(folder)
        .plugin(PluginJar.locate())
        .set("db.memory.transaction.max", "104m");
  }

  private static void serve(Neo4jHome home, Distribution distribution, Consumer<Session> client) {
    try (ServerProcess server =
            ServerProcess.start(home, distribution, "-Xmx1g", "-XX:TieredStopAtLevel=1");
        Driver driver = GraphDatabase.driver(home.boltUri());
        Session session = driver.session()) {
      client.accept(session);
      assertThat(server.output()).doesNotContain(" ERROR ", "cannot be scanned in parallel");
      server.kill();
    }
  }

  private static List<Map<String, Object>> rows(Session session, String cypher) {
    return session.run(cypher).list(Record::asMap);
  }
}
