package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.peers.Peers;
import influence.benchmarks.product.Cypher;
import influence.benchmarks.product.CypherOracles;
import influence.benchmarks.product.Host;
import influence.benchmarks.product.Library;
import influence.benchmarks.product.LibraryOracles;
import influence.benchmarks.product.Stores;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What suites are made from: the sources of contenders, and the thread counts to try. */
public record Lineup(Workspace workspace, Stores stores, Peers peers, List<Integer> threads) {
  Library library() {
    return new Library(workspace);
  }

  LibraryOracles libraryOracles() {
    return new LibraryOracles(workspace);
  }

  Cypher cypher() {
    return new Cypher(stores, Host.EMBEDDED);
  }

  CypherOracles cypherOracles() {
    return new CypherOracles(stores, workspace);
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
