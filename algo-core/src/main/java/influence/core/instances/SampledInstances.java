package influence.core.instances;

import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import org.jspecify.annotations.Nullable;

/** Instances drawn from a model, again each time that they are asked for. */
public final class SampledInstances implements InstanceSource {
  /** Appends a source and a target for each live arc at one node, by the coins of an instance. */
  @FunctionalInterface
  public interface LiveArcs {
    void draw(int node, StratifiedCoins coins, IntList pairs);
  }

  /** The probability of each arc, where they are independent. */
  @FunctionalInterface
  public interface Chances {
    double of(long arc, int target);
  }

  private final Adjacency arcs;
  private final @Nullable Chances chances;
  private final LiveArcs liveArcs;
  private final int count;
  private final long key;
  private final Job job;
  private final PerWorker<Drawer> drawers;

  /**
   * {@code chances} is null unless {@code liveArcs} finds an arc live exactly if its own coin is
   * below its chance.
   */
  public SampledInstances(
      Adjacency arcs,
      LiveArcs liveArcs,
      @Nullable Chances chances,
      int count,
      long randomSeed,
      Job job) {
    this.chances = chances;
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
  public @Nullable Pairs pack() {
    return chances == null || arcs.arcCount() > Job.MAX_ARRAY_LENGTH
        ? null
        : new PackedPairs(
            arcs, chances, count, new StratifiedCoins(count, arcs.arcCount(), key, job), job);
  }

  @Override
  public Instances hold() {
    job.reserve(8L * count, count + " instances");
    Instance[] all = new Instance[count];
    job.parallel(
        count,
        (worker, index) -> {
          Drawer drawer = drawers.get(worker);

          all[index] = drawer.draw(index, drawer.scratch);
          if (index == 0) {
            job.require(
                (count - 1.0) * (all[0].sizeInBytes() + 8.0 * all[0].vertexCount()) / 2,
                count + " instances");
          }
        });
    return new Instances(all, arcs.nodeCount(), job);
  }

  @Override
  public void visit(Visitor visitor) {
    job.parallel(
        count, (worker, index) -> show(worker, index, drawers.get(worker).scratch, visitor));
  }

  private void show(int worker, int index, VertexNumbers numbers, Visitor visitor) {
    Instance instance = drawers.get(worker).draw(index, numbers);
    visitor.visit(worker, index, instance);
    instance.release(job);
  }

  @Override
  public Memberships visitAndLocate(Visitor visitor) {
    job.require(count * (80 + 3.0 * arcs.nodeCount() / 16), count + " instances");
    job.reserve(80L * count, "the instances");
    VertexNumbers[] numbers = new VertexNumbers[count];
    job.parallel(
        count,
        (worker, index) -> {
          numbers[index] = new VertexNumbers(arcs.nodeCount(), job);
          show(worker, index, numbers[index], visitor);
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
      numbers.clear();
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
