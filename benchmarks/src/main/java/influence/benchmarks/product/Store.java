package influence.benchmarks.product;

import influence.benchmarks.cases.Attributes;
import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Diffusion;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A running database that holds one dataset. A node's id is its number in the dataset. */
record Store(Connection neo4j, Runnable stop) {
  interface Connection {
    List<Map<String, Object>> query(String query, Map<String, Object> parameters);
  }

  Answer ask(String query, Map<String, Object> parameters) {
    return new Answer(neo4j.query(query, parameters).get(0));
  }

  /** The name of a projection for the case, which is made if it is not there yet. */
  String projection(Case problem) {
    String name = problem.modelName();
    if ((boolean)
        neo4j
            .query("RETURN influence.graph.exists($name) AS there", Map.of("name", name))
            .get(0)
            .getOrDefault("there", false)) {
      return name;
    }
    if (problem.diffusion().uneven()) {
      projectUneven(name, problem.diffusion().constant().orElseThrow());
    } else {
      neo4j.query(
          "CALL influence.graph.project($name, '*', '*', $keys)",
          Map.of("name", name, "keys", keys(problem.diffusion())));
    }
    return name;
  }

  private void projectUneven(String name, double mean) {
    int nodes = (int) ask("MATCH (n) RETURN count(n) AS nodes", Map.of()).number("nodes");
    neo4j.query(
        """
        MATCH (a) OPTIONAL MATCH (a)-->(b)
        WITH a, b, $mean * $sway[id(a)] * $openness[id(b)] AS p
        RETURN influence.graph.project($name, a, b, {weight: CASE WHEN p > 1 THEN 1.0 ELSE p END})
        """,
        Map.of(
            "name",
            name,
            "mean",
            mean,
            "sway",
            IntStream.range(0, nodes).mapToDouble(Attributes::sway).toArray(),
            "openness",
            IntStream.range(0, nodes).mapToDouble(Attributes::openness).toArray()));
  }

  private static Map<String, Object> keys(Diffusion diffusion) {
    if (!diffusion.isPlain()) {
      throw new IllegalArgumentException(diffusion.name() + " runs only through algo-core.");
    }
    OptionalDouble constant = diffusion.constant();
    return constant.isPresent() ? Map.of("probability", constant.getAsDouble()) : Map.of();
  }
}
