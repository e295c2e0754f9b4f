package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.peers.Peers;
import influence.benchmarks.product.Cypher;
import influence.benchmarks.product.CypherOracles;
import influence.benchmarks.product.Library;
import influence.benchmarks.product.LibraryOracles;
import influence.benchmarks.product.Stores;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What suites are made from: the sources of contenders, and the thread counts to try. */
public record Lineup(
    Workspace workspace,
    Library library,
    LibraryOracles libraryOracles,
    CypherOracles cypherOracles,
    Cypher cypher,
    Peers peers,
    List<Integer> threads) {
  public Lineup(Workspace workspace, Stores stores, Peers peers, List<Integer> threads) {
    this(
        workspace,
        new Library(workspace),
        new LibraryOracles(workspace),
        new CypherOracles(stores, workspace),
        new Cypher(stores),
        peers,
        threads);
  }

  /** Each case with its contenders, case by case, so that rivals are timed moments apart. */
  List<Trial> trials(List<Case> cases, Function<Case, List<Contender>> contenders) {
    List<Trial> trials = new ArrayList<>();
    for (Case problem : cases) {
      for (Contender contender : contenders.apply(problem)) {
        for (int count : contender.kind() == Contender.Kind.PROGRAM ? List.of(1) : threads) {
          trials.add(new Trial(problem, contender, count));
        }
      }
    }
    return trials;
  }
}
