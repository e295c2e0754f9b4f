package influence.neo4j;

import influence.neo4j.call.ProcedureContext;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.store.NodeArguments;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** Questions to an oracle, cheap enough to ask in every row of a query. */
public final class OracleFunctions extends ProcedureContext {

  @UserFunction("influence.spread")
  @Description("How many nodes these seeds are expected to reach, themselves included.")
  public @Nullable Double spread(
      @Name("oracleName") @Nullable String oracleName, @Name("seeds") @Nullable Object seeds) {
    if (oracleName == null || seeds == null) {
      return null;
    }
    BuiltOracle built = caller().oracles().peek(oracleName);
    return built.oracle().spread(ordinals(built, "`seeds`", seeds));
  }

  @UserFunction("influence.gain")
  @Description("What these nodes add to the spread of these seeds.")
  public @Nullable Double gain(
      @Name("oracleName") @Nullable String oracleName,
      @Name("nodes") @Nullable Object nodes,
      @Name("seeds") @Nullable Object seeds) {
    if (oracleName == null || nodes == null || seeds == null) {
      return null;
    }
    BuiltOracle built = caller().oracles().peek(oracleName);
    return built
        .oracle()
        .gain(ordinals(built, "`nodes`", nodes), ordinals(built, "`seeds`", seeds));
  }

  @UserFunction("influence.similarity")
  @Description("The Jaccard similarity of the audiences of two sets of nodes, from 0 to 1.")
  public @Nullable Double similarity(
      @Name("oracleName") @Nullable String oracleName,
      @Name("a") @Nullable Object a,
      @Name("b") @Nullable Object b) {
    if (oracleName == null || a == null || b == null) {
      return null;
    }
    BuiltOracle built = caller().oracles().peek(oracleName);
    return built.oracle().similarity(ordinals(built, "`a`", a), ordinals(built, "`b`", b));
  }

  private int[] ordinals(BuiltOracle built, String place, Object nodes) {
    return new NodeArguments(built.nodes(), transaction).ordinals(place, nodes);
  }
}
