package influence.neo4j;

import influence.neo4j.call.Call;
import influence.neo4j.call.ProcedureContext;
import influence.neo4j.evaluation.EvaluationCall;
import influence.neo4j.evaluation.Picture;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that judge a seed set. */
public final class EvaluationProcedures extends ProcedureContext {

  @NotThreadSafe
  @Procedure(name = "influence.simulate", mode = Mode.READ)
  @Description("Measures the spread of these seeds by simulation, with a confidence interval.")
  public Stream<EvaluationCall.SpreadRow> simulate(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.row(
        caller(), "influence.simulate", new EvaluationCall(graph, seeds, config)::spread);
  }

  @NotThreadSafe
  @Procedure(name = "influence.simulate.nodes", mode = Mode.READ)
  @Description("Each node that these seeds reached in some simulation, with its chance of that.")
  public Stream<EvaluationCall.ReachRow> nodes(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.rows(
        caller(), "influence.simulate.nodes", new EvaluationCall(graph, seeds, config)::reach);
  }

  @NotThreadSafe
  @Procedure(name = "influence.cascade", mode = Mode.READ)
  @Description("Samples one cascade from these seeds: a row for each activation, in order.")
  public Stream<EvaluationCall.ActivationRow> cascade(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.rows(
        caller(), "influence.cascade", new EvaluationCall(graph, seeds, config)::cascade);
  }

  @NotThreadSafe
  @Procedure(name = "influence.certify", mode = Mode.READ)
  @Description("Proves what share of the best possible spread these seeds reach.")
  public Stream<EvaluationCall.CertificateRow> certify(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.row(
        caller(), "influence.certify", new EvaluationCall(graph, seeds, config)::certify);
  }

  @NotThreadSafe
  @Procedure(name = "influence.attribution", mode = Mode.READ)
  @Description("What each seed is worth: alone, as its Shapley share, and as a loss to the set.")
  public Stream<EvaluationCall.CreditRow> attribution(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.rows(
        caller(), "influence.attribution", new EvaluationCall(graph, seeds, config)::attribution);
  }

  @NotThreadSafe
  @Procedure(name = "influence.block", mode = Mode.READ)
  @Description("Chooses whom to take out, so that cascades from these sources reach least.")
  public Stream<EvaluationCall.BlockerRow> block(
      @Name("graph") Object graph,
      @Name("sources") Object sources,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.rows(
        caller(), "influence.block", new EvaluationCall(graph, sources, config)::block);
  }

  @NotThreadSafe
  @Procedure(name = "influence.picture", mode = Mode.READ)
  @Description("These seeds and the largest branches of one cascade, for Browser to draw.")
  public Stream<Picture> picture(
      @Name("graph") Object graph,
      @Name("seeds") Object seeds,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.row(
        caller(), "influence.picture", new EvaluationCall(graph, seeds, config)::picture);
  }
}
