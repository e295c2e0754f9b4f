package influence.core.diffusion;

import influence.core.graph.Adjacency;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import java.util.Arrays;

/** Instances drawn from a model in which each node picks its live in-arcs independently. */
final class SampledInstances implements InstanceSource {
  /** Appends the positions of a node's live in-arcs, given that it has one. */
  @FunctionalInterface
  interface LiveArcs {
    void draw(int node, Rng rng, IntList positions);
  }

  private final Diffusion diffusion;
  private final Adjacency in;
  private final LiveArcs liveArcs;
  private final int count;
  private final long key;
  private final Job job;
  private final PerWorker<Drawer> drawers;

  SampledInstances(
      Diffusion diffusion, Adjacency in, LiveArcs liveArcs, int count, long randomSeed, Job job) {
    this.diffusion = diffusion;
    this.in = in;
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
    return drawers.get(worker).draw(new Rng(Rng.key(key, index)));
  }

  @Override
  public void release(Instance instance) {
    job.release(instance.sizeInBytes());
  }

  private final class Drawer {
    private final IntList pairs = new IntList(job);
    private final IntList positions = new IntList(job);
    private final IntList nodes = new IntList(job);
    private final long[] present = job.longs(Bits.words(in.nodeCount()));
    private final int[] verticesBefore = job.ints(present.length);

    Instance draw(Rng rng) {
      pairs.clear();
      Arrays.fill(present, 0);
      for (int node = 0; node < in.nodeCount(); node++) {
        job.checkAt(node);
        if (rng.nextDouble() < diffusion.gamma(node)) {
          addLiveArcs(node, rng);
        }
      }
      nodes.clear();
      for (int word = 0; word < present.length; word++) {
        verticesBefore[word] = nodes.size();
        for (long bits = present[word]; bits != 0; bits &= bits - 1) {
          nodes.add(word << 6 | Long.numberOfTrailingZeros(bits));
        }
      }
      int[] ends = pairs.array();
      for (int i = 0; i < pairs.size(); i++) {
        int word = ends[i] >>> 6;
        ends[i] = verticesBefore[word] + Long.bitCount(present[word] & ((1L << ends[i]) - 1));
      }
      return new Instance(nodes.toArray(), pairs, job);
    }

    private void addLiveArcs(int node, Rng rng) {
      positions.clear();
      liveArcs.draw(node, rng, positions);
      Bits.set(present, node);
      for (int i = 0; i < positions.size(); i++) {
        int source = in.neighbor(in.start(node) + positions.get(i));
        Bits.set(present, source);
        pairs.add(source);
        pairs.add(node);
      }
    }
  }
}
