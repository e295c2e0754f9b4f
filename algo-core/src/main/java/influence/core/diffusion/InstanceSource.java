package influence.core.diffusion;

/** A fixed sequence of instances. Each is the same whenever and by whomever it is asked for. */
public interface InstanceSource {
  int count();

  /** Makes or looks up an instance. Workers may call this at the same time. */
  Instance get(int index, int worker);

  /** Gives back the memory of an instance that is no longer needed. */
  void release(Instance instance);
}
