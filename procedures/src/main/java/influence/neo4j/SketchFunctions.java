package influence.neo4j;

import static influence.neo4j.oracle.SketchArguments.read;

import influence.core.oracle.Sketch;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** {@code influence.sketch.*}: an oracle's answers from stored sketches alone. */
public final class SketchFunctions {

  @UserFunction("influence.sketch.spread")
  @Description("The spread of the nodes whose stored sketches these are.")
  public @Nullable Double spread(@Name("sketches") @Nullable Object sketches) {
    return sketches == null ? null : Sketch.spread(read("`sketches`", sketches));
  }

  @UserFunction("influence.sketch.gain")
  @Description(
      "What the nodes with these sketches add to the spread of those with the seed sketches.")
  public @Nullable Double gain(
      @Name("sketches") @Nullable Object sketches,
      @Name("seedSketches") @Nullable Object seedSketches) {
    if (sketches == null || seedSketches == null) {
      return null;
    }
    return Sketch.gain(read("`sketches`", sketches), read("`seedSketches`", seedSketches));
  }

  @UserFunction("influence.sketch.similarity")
  @Description("The Jaccard similarity of two audiences, from their nodes' stored sketches.")
  public @Nullable Double similarity(@Name("a") @Nullable Object a, @Name("b") @Nullable Object b) {
    return a == null || b == null ? null : Sketch.similarity(read("`a`", a), read("`b`", b));
  }
}
