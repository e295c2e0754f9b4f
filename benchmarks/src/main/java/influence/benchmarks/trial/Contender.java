package influence.benchmarks.trial;

import influence.benchmarks.cases.Case;

/** A program with its settings. */
public record Contender(String name, Kind kind, Setup setup) {
  public static Contender ours(String name, Setup setup) {
    return new Contender(name, Kind.OURS, setup);
  }

  public static Contender program(String name, Setup setup) {
    return new Contender(name, Kind.PROGRAM, setup);
  }

  /** Decides how a contender is warmed up, and on which side of a comparison it stands. */
  public enum Kind {
    /** The product, in this JVM. */
    OURS,
    /** The product, in a server that is started anew for each call. */
    COLD,
    /** Another library in this JVM. */
    LIBRARY,
    /** Another program, in a process of its own, with one thread. */
    PROGRAM
  }

  /** Does all that is not timed, such as loading the graph. */
  @FunctionalInterface
  public interface Setup {
    Call prepare(Case problem, int threads);
  }

  /** The work. It times itself, so that it can leave out cleaning up. */
  @FunctionalInterface
  public interface Call {
    Run run(long randomSeed);
  }
}
