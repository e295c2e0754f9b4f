package influence.benchmarks.product;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Diffusion;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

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
    neo4j.query(
        "WITH 1 AS once WHERE NOT influence.graph.exists($name)"
            + " CALL influence.graph.project($name, '*', '*', $keys) YIELD graphName"
            + " RETURN graphName",
        Map.of("name", problem.modelName(), "keys", keys(problem.diffusion())));
    return problem.modelName();
  }

  private static Map<String, Object> keys(Diffusion diffusion) {
    if (!diffusion.isPlain()) {
      throw new IllegalArgumentException(diffusion.name() + " runs only through algo-core.");
    }
    OptionalDouble constant = diffusion.constant();
    return constant.isPresent() ? Map.of("probability", constant.getAsDouble()) : Map.of();
  }
}
