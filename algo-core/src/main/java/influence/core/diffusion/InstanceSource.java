package influence.core.diffusion;

/** A fixed sequence of instances. Each is the same whenever and by whomever it is asked for. */
public interface InstanceSource {
  /** Sees one instance, which is released afterwards. */
  @FunctionalInterface
  interface Visitor {
    void visit(int worker, int index, Instance instance);
  }

  int count();

  /** Visits every instance, in parallel, and returns where each node was. */
  Memberships forEach(Visitor visitor);

  /** Makes or looks up an instance. Workers may call this at the same time. */
  Instance get(int index, int worker);

  /** Gives back the memory of an instance that is no longer needed. */
  void release(Instance instance);
}
