package influence.core.instances;

import org.jspecify.annotations.Nullable;

/** A fixed sequence of instances. Each is the same whenever and by whomever it is asked for. */
public interface InstanceSource {
  /** Sees one instance, which is released afterwards. */
  @FunctionalInterface
  interface Visitor {
    void visit(int worker, int index, Instance instance);
  }

  int count();

  /** Visits every instance, in parallel. */
  void visit(Visitor visitor);

  /** Visits them, and returns where each node was. */
  Memberships visitAndLocate(Visitor visitor);

  /**
   * Their pairs, if those can be held 64 instances to a word, which is far quicker than {@link
   * #hold}; else null.
   */
  default @Nullable Pairs pack() {
    return null;
  }

  /** Returns all instances at once. */
  Instances hold();
}
