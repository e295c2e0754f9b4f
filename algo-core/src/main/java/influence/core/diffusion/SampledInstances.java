package influence.core.diffusion;

import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;

/** Instances drawn from a model, again each time that they are asked for. */
final class SampledInstances implements InstanceSource {
  /** Appends a source and a target for each live arc at one node, by the coins of an instance. */
  @FunctionalInterface
  interface LiveArcs {
    void draw(int node, StratifiedCoins coins, IntList pairs);
  }

  private final Adjacency arcs;
  private final LiveArcs liveArcs;
  private final int count;
  private final long key;
  private final Job job;
  private final PerWorker<Drawer> drawers;

  SampledInstances(Adjacency arcs, LiveArcs liveArcs, int count, long randomSeed, Job job) {
    this.arcs = arcs;
    this.liveArcs = liveArcs;
    this.count = count;
    this.key = Purpose.INSTANCES.key(randomSeed);
    this.job = job;
    this.drawers = new PerWorker<>(job, () -> new Drawer());
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Instance get(int index, int worker) {
    Drawer drawer = drawers.get(worker);
    drawer.scratch.clear();
    return drawer.draw(index, drawer.scratch);
  }

  @Override
  public void release(Instance instance) {
    job.release(instance.sizeInBytes());
  }

  @Override
  public Memberships forEach(Visitor visitor) {
    job.require(count * (80 + 3.0 * arcs.nodeCount() / 16), count + " instances");
    job.reserve(80L * count, "the instances");
    VertexNumbers[] numbers = new VertexNumbers[count];
    job.parallel(
        count,
        (worker, index) -> {
          numbers[index] = new VertexNumbers(arcs.nodeCount(), job);
          Instance instance = drawers.get(worker).draw(index, numbers[index]);
          visitor.visit(worker, index, instance);
          release(instance);
        });
    return (node, pairs) -> {
      pairs.clear();
      int[] target = pairs.room(2 * count);
      int size = 0;
      for (int index = 0; index < count; index++) {
        target[size] = index;
        target[size + 1] = numbers[index].vertex(node);
        size += 2 * numbers[index].bit(node);
      }
      pairs.resize(size);
    };
  }

  private final class Drawer {
    private final IntList pairs = new IntList(job);
    private final StratifiedCoins coins = new StratifiedCoins(count, arcs.arcCount(), key, job);
    private final VertexNumbers scratch = new VertexNumbers(arcs.nodeCount(), job);

    Instance draw(int index, VertexNumbers numbers) {
      coins.select(index);
      pairs.clear();
      for (int node = 0; node < arcs.nodeCount(); node++) {
        job.checkAt(node);
        liveArcs.draw(node, coins, pairs);
      }
      int[] ends = pairs.array();
      for (int i = 0; i < pairs.size(); i++) {
        numbers.add(ends[i]);
      }
      numbers.seal();
      for (int i = 0; i < pairs.size(); i++) {
        ends[i] = numbers.vertex(ends[i]);
      }
      return new Instance(numbers.members(job), pairs, job);
    }
  }
}
