package influence.neo4j.config;

import influence.core.runtime.InfluenceException;
import influence.neo4j.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out what a user meant by a key that the call does not take. */
final class UnknownKeys {
  private static final List<KeyGroup> GROUPS =
      List.of(
          CommonKeys.GROUP,
          ProjectionKeys.SCOPE,
          ProjectionKeys.GROUP,
          SelectionKeys.CAMPAIGN,
          SelectionKeys.SKIM,
          SelectionKeys.DSSA,
          SelectionKeys.IMM,
          SelectionKeys.PMC,
          WriteKeys.SEEDS,
          WriteKeys.MUTATION,
          AccuracyKeys.SIMULATION,
          SelectionKeys.CERTIFICATE,
          EvaluationKeys.CASCADES,
          EvaluationKeys.BLOCK,
          EvaluationKeys.PICTURE,
          LogKeys.GROUP,
          LogKeys.LEARN,
          OracleKeys.BUILD,
          OracleKeys.QUERY,
          WriteKeys.SKETCHES);

  private static final Map<String, String> FROM_GDS =
      Map.of(
          "propagationprobability",
          "It is a key of GDS. Here the key is `probability`, and it belongs "
              + ProjectionKeys.GROUP.home(),
          "montecarlosimulations",
          "It is a key of GDS. Here influence.simulate takes `simulations`; influence.skim takes"
              + " `sketchSize`, and its default needs no tuning",
          "readconcurrency",
          "It is a key of GDS. Here the key is `concurrency`",
          "writeconcurrency",
          "It is a key of GDS. Here writes run in the caller's transaction, so leave it out");

  private UnknownKeys() {}

  static InfluenceException refusal(String place, String name, List<Key<?>> accepted) {
    return new InfluenceException(
        "Unknown key " + Wording.show(name) + " for " + place + "." + advice(name, accepted));
  }

  private static String advice(String name, List<Key<?>> accepted) {
    String fromGds = FROM_GDS.get(Wording.fold(name));
    if (fromGds != null) {
      return " " + fromGds + ".";
    }
    List<String> here = accepted.stream().map(Key::name).toList();
    Map<String, String> homes = new HashMap<>();
    for (KeyGroup group : GROUPS) {
      group.keys().forEach(key -> homes.merge(key.name(), group.home(), (a, b) -> a + ", or " + b));
    }
    Optional<String> elsewhere =
        Wording.nearest(name, homes.keySet()).filter(nearest -> !here.contains(nearest));
    if (elsewhere.isPresent()
        && (elsewhere.get().equalsIgnoreCase(name) || Wording.nearest(name, here).isEmpty())) {
      return " `" + elsewhere.get() + "` belongs " + homes.get(elsewhere.get()) + ".";
    }
    return Wording.alternatives(name, here, "keys");
  }
}
