package influence.cli.report;

import influence.formats.seeds.SeedRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * What the plugin says of some seeds, for the report.
 *
 * @param ours the row of {@code influence.simulate} for the seeds
 * @param rivals the same for as many nodes of the highest degree
 * @param sharedWithRivals how many nodes are in both sets
 * @param credits the rows of {@code influence.attribution}, by name
 */
record Findings(
    Map<String, Object> ours,
    Map<String, Object> rivals,
    int sharedWithRivals,
    List<Point> curve,
    Map<String, Object> certificate,
    Map<String, Map<String, Object>> credits,
    List<Branch> cascade) {
  private static final int POINTS = 10;

  /**
   * A point of the curve gets about so many activations, in this range of cascades. That is within
   * a line's width.
   */
  private static final double ACTIVATIONS = 3e6;

  private static final long FEWEST_RUNS = 300;
  private static final long MOST_RUNS = 20_000;
  private static final int SEEDS_IN_CASCADE = 3;

  /** The spreads of the first so many of each set. */
  record Point(int count, double ours, double rivals) {}

  /** A node of the cascade, and those that it reached. */
  record Branch(String name, List<Branch> children) {}

  static Findings of(List<SeedRow> seeds, Database database) {
    Map<Object, Object> ids = new HashMap<>();
    database
        .query(
            "MATCH (n:User|Node) WHERE n.name IN $names RETURN n.name AS name, elementId(n) AS id",
            Map.of("names", seeds.stream().map(SeedRow::name).toList()))
        .forEach(row -> ids.put(row.get("name"), row.get("id")));
    List<?> chosen = seeds.stream().map(seed -> ids.get(seed.name())).toList();
    List<?> best = bestConnected(chosen.size(), database);
    Map<String, Object> ours = call("simulate", chosen, Map.of(), database).get(0);
    int shared = (int) best.stream().filter(new HashSet<>(chosen)::contains).count();
    Map<String, Object> rivals =
        shared == chosen.size() ? ours : call("simulate", best, Map.of(), database).get(0);

    List<Point> curve = new ArrayList<>();
    int step = (chosen.size() - 1) / POINTS + 1;
    for (int count = 1; count < chosen.size(); count = (count / step + 1) * step) {
      Map<String, Object> keys =
          Map.of(
              "simulations",
              Math.max(
                  FEWEST_RUNS,
                  Math.min(MOST_RUNS, (long) (ACTIVATIONS / seeds.get(count - 1).spread()))));
      curve.add(
          new Point(
              count,
              spread(call("simulate", chosen.subList(0, count), keys, database).get(0)),
              spread(call("simulate", best.subList(0, count), keys, database).get(0))));
    }
    curve.add(new Point(chosen.size(), spread(ours), spread(rivals)));

    Map<String, Map<String, Object>> credits = new HashMap<>();
    database
        .query(
            "CALL influence.attribution('demo', $seeds) YIELD node, share, loss RETURN node.name AS name, share, loss",
            Map.of("seeds", chosen))
        .forEach(row -> credits.put(String.valueOf(row.get("name")), row));
    Map<String, Object> picture =
        call(
                "picture",
                chosen.subList(0, Math.min(SEEDS_IN_CASCADE, chosen.size())),
                Map.of("maxNodes", 24),
                database)
            .get(0);
    return new Findings(
        ours,
        rivals,
        shared,
        curve,
        call("certify", chosen, Map.of(), database).get(0),
        credits,
        trees(picture));
  }

  static double spread(Map<String, Object> row) {
    return Database.number(row, "spread");
  }

  /** By their arcs or contacts as influence flows. Ties go to the first in the file. */
  private static List<?> bestConnected(int count, Database database) {
    return database
        .query(
            """
    CALL () {
      CALL influence.graph.relationships('demo') YIELD source RETURN source AS node, count(*) AS links
      UNION ALL MATCH (node:User|Node) RETURN node, 0 AS links
    }
    WITH node, sum(links) AS degree ORDER BY degree DESC, node.ordinal LIMIT $count
    RETURN elementId(node) AS id""",
            Map.of("count", count))
        .stream()
        .map(row -> row.get("id"))
        .toList();
  }

  private static List<Map<String, Object>> call(
      String procedure, List<?> seeds, Map<String, Object> keys, Database database) {
    return database.query(
        "CALL influence." + procedure + "('demo', $seeds, $keys)",
        Map.of("seeds", seeds, "keys", keys));
  }

  private static List<Branch> trees(Map<String, Object> picture) {
    Map<Object, Branch> branches = new LinkedHashMap<>();
    for (Object node : (List<?>) Objects.requireNonNull(picture.get("nodes"))) {
      branches.put(
          node, new Branch(String.valueOf(((Node) node).getProperty("name")), new ArrayList<>()));
    }
    Map<Object, Branch> roots = new LinkedHashMap<>(branches);
    for (Object drawn : (List<?>) Objects.requireNonNull(picture.get("relationships"))) {
      Relationship step = (Relationship) drawn;
      Objects.requireNonNull(branches.get(step.getStartNode()))
          .children()
          .add(Objects.requireNonNull(roots.remove(step.getEndNode())));
    }
    return List.copyOf(roots.values());
  }
}
