package influence.benchmarks.peers;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A case in the file format of each peer. */
final class Inputs {
  private final Workspace workspace;
  private final Programs programs;

  private interface Line {
    String of(int source, int target, double probability);
  }

  Inputs(Workspace workspace, Programs programs) {
    this.workspace = workspace;
    this.programs = programs;
  }

  /** For SKIM, which takes the probabilities from its flags. Nodes count from 1. */
  Path dimacs(Case problem) {
    return text(
        problem,
        problem.dataset().name() + ".dimacs",
        "p sp " + counts(problem),
        (source, target, probability) -> "a " + (source + 1) + " " + (target + 1) + " 1");
  }

  /** For PMC. Nodes count from 0, in a circle that starts at the node {@code first}. */
  Path triples(Case problem, int first) {
    int nodes = workspace.graph(problem.dataset()).nodeCount();
    return text(
        problem,
        problem.modelName() + "-" + first + ".tsv",
        "",
        (source, target, probability) ->
            Math.floorMod(source - first, nodes)
                + "\t"
                + Math.floorMod(target - first, nodes)
                + "\t"
                + probability);
  }

  /** For SUBSIM. Nodes count from 1. */
  Path edges(Case problem) {
    return text(
        problem,
        problem.modelName() + ".edges",
        counts(problem),
        (source, target, probability) -> (source + 1) + " " + (target + 1) + " " + probability);
  }

  /** For the SKIS programs, made by their own converter. */
  Path binary(Case problem) {
    Path edges = edges(problem);
    return workspace.kept(
        "inputs", problem.modelName() + ".bin", path -> programs.run("el2bin", edges, path));
  }

  /**
   * For the SKIS oracle and for blocking: a node a line, counting from 1, and a blank line after
   * each set.
   */
  Path seedSets(String name, List<List<Integer>> sets) {
    StringBuilder text = new StringBuilder();
    for (List<Integer> set : sets) {
      set.forEach(node -> text.append(node + 1).append('\n'));
      text.append('\n');
    }
    return workspace.kept("inputs", name + ".seeds", path -> Files.writeString(path, text));
  }

  private String counts(Case problem) {
    Graph graph = workspace.graph(problem.dataset());
    return graph.nodeCount() + " " + graph.arcCount() + "\n";
  }

  private Path text(Case problem, String name, String header, Line line) {
    return workspace.kept("inputs", name, path -> write(problem, path, header, line));
  }

  private void write(Case problem, Path path, String header, Line line) throws IOException {
    Graph graph = workspace.graph(problem.dataset());
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(header);
      for (int source = 0; source < graph.nodeCount(); source++) {
        for (int arc = graph.firstArc(source); arc < graph.firstArc(source + 1); arc++) {
          int target = graph.target(arc);
          out.write(
              line.of(source, target, problem.diffusion().probability(graph, source, target)));
          out.write('\n');
        }
      }
    }
  }
}
