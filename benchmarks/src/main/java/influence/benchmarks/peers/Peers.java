package influence.benchmarks.peers;

import influence.benchmarks.cases.Workspace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The programs of the papers' authors, as contenders. Their times leave out loading the graph. */
public record Peers(
    SkimPrograms skim,
    SkisPrograms skis,
    PmcProgram pmc,
    SubsimProgram subsim,
    BlockingProgram blocking) {
  public static Peers in(@Nullable Path folder, Workspace workspace) {
    var programs = new Programs(folder, workspace);
    var inputs = new Inputs(workspace, programs);
    return new Peers(
        new SkimPrograms(programs, inputs),
        new SkisPrograms(programs, inputs, workspace),
        new PmcProgram(programs, inputs, workspace),
        new SubsimProgram(programs, inputs),
        new BlockingProgram(programs, inputs));
  }
}
