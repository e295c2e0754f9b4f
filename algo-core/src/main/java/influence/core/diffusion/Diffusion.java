package influence.core.diffusion;

import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.instances.Instances;
import influence.core.runtime.Job;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How influence travels. Algorithms see a model only through this. Immutable. */
public interface Diffusion {
  int nodeCount();

  /** The chance that a reverse sample from this node holds another node: the SKIS paper's gamma. */
  double gamma(int node);

  ReverseSampler newReverseSampler(Job job);

  Cascade newCascade(Worth worth, Job job);

  /** Whole outcomes, for questions about more than one set of seeds. */
  LiveArcs newLiveArcs(Job job);

  /** {@code count} fixed instances, made when asked for. */
  InstanceSource instances(int count, long randomSeed, Job job);

  /** All outcomes, if they are few and equally likely, so that spreads can be exact; else null. */
  default @Nullable Instances observed() {
    return null;
  }

  /** A cascade without chance in it, which bounds every outcome. It needs no restart. */
  Cascade newExtremeCascade(Reach reach, Worth worth, Job job);

  /** A sampler that obeys {@link ReverseSampler#aim}. Needs {@link #independentArcs}. */
  default ReverseSampler newMeetingSampler(Job job) {
    throw new UnsupportedOperationException("This model's searches cannot meet.");
  }

  /**
   * Whether arcs are independent and reach is transitive, which {@link ReverseSampler#drawLayered}
   * and {@link Cascade#undoTo} need.
   */
  default boolean isMemoryless() {
    return independentInArcs() != null;
  }

  /** The arcs with their probabilities, if they are independent of each other; else null. */
  default @Nullable OutArcs independentArcs() {
    return null;
  }

  /** The same at their targets, if the model is memoryless; else null. */
  default @Nullable InArcCoins independentInArcs() {
    return null;
  }

  /** A cascade whose activations come in order of time, each with its true cause. */
  default Cascade newChronologicalCascade(Worth worth, Job job) {
    return newCascade(worth, job);
  }

  /** Lists a node's share of the arcs: those at one of their ends, the same for all nodes. */
  void listArcs(int node, Consumer<Arc> arcs);

  long sizeInBytes();
}
