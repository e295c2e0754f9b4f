package influence.spark.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.IntArray;
import influence.core.graph.ParallelArcs;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arcs into the nodes of one shard, sorted, and those nodes' worths. Parallel arcs are still
 * apart. Nodes are positions.
 */
@DefaultSerializer(JavaSerializer.class)
public final class ShardArcs implements Serializable {
  private static final long serialVersionUID = 1;

  public final int first;
  public final int size;

  /** Null if every node is worth 1. */
  public final double @Nullable [] worths;

  private final int[] starts;
  private final int[] sources;
  private final double[] weights;

  /** Sees an arc. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int source, int target, double weight);
  }

  /** Sorting makes it the same in whatever order the parcels come. */
  ShardArcs(int first, int size, List<Parcel> parcels, boolean weighted, boolean hasWorth) {
    this.first = first;
    this.size = size;
    worths = hasWorth ? worths(parcels) : null;
    List<Parcel> arcs = parcels.stream().filter(parcel -> parcel.kind == Parcel.Kind.ARCS).toList();
    if (arcs.stream().mapToLong(parcel -> parcel.pairs.length).sum() > Job.MAX_ARRAY_LENGTH) {
      throw new InfluenceException("One partition has more than 2^31 arcs. Use more partitions.");
    }
    starts = new int[size + 1];
    for (Parcel parcel : arcs) {
      for (long pair : parcel.pairs) {
        starts[Parcel.high(pair) - first]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    sources = new int[starts[size]];
    weights = new double[weighted ? sources.length : 0];
    for (Parcel parcel : arcs) {
      for (int i = 0; i < parcel.pairs.length; i++) {
        int slot = --starts[Parcel.high(parcel.pairs[i]) - first];
        sources[slot] = Parcel.low(parcel.pairs[i]);
        if (weighted) {
          weights[slot] = parcel.values[i];
        }
      }
    }
    for (int node = 0; node < size; node++) {
      if (weighted) {
        sortWithWeights(starts[node], starts[node + 1]);
      } else {
        Arrays.sort(sources, starts[node], starts[node + 1]);
      }
    }
  }

  public void forEachArc(Visitor visitor) {
    for (int node = 0; node < size; node++) {
      for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
        visitor.visit(sources[arc], first + node, weights.length == 0 ? 0 : weights[arc]);
      }
    }
  }

  /** Its lists count from the shard's first node. */
  public ParallelArcs toParallelArcs(int columns, Job job) {
    IntArray neighbors = new IntArray(sources.length, job, "the graph");
    DoubleArray values = new DoubleArray(weights.length, job);
    IntStream.range(0, sources.length).forEach(arc -> neighbors.set(arc, sources[arc]));
    IntStream.range(0, weights.length).forEach(arc -> values.set(arc, weights[arc]));
    return ParallelArcs.of(
        new Adjacency(Arrays.stream(starts).asLongStream().toArray(), neighbors),
        values,
        columns,
        job);
  }

  private double[] worths(List<Parcel> parcels) {
    double[] all = new double[size];
    Arrays.fill(all, Double.NaN);
    for (Parcel parcel : parcels) {
      for (int i = 0; parcel.kind == Parcel.Kind.WORTHS && i < parcel.pairs.length; i++) {
        all[Parcel.high(parcel.pairs[i]) - first] = parcel.values[i];
      }
    }
    for (int node = 0; node < size; node++) {
      if (Double.isNaN(all[node])) {
        throw new NodeException(
            "An edge has ",
            first + node,
            ", which is not among the nodes, and so has no worth. Add it, or filter its edges out.");
      }
    }
    return all;
  }

  private void sortWithWeights(int from, int to) {
    long[] order =
        IntStream.range(from, to)
            .mapToLong(arc -> Parcel.pair(sources[arc], arc - from))
            .sorted()
            .toArray();
    double[] unsorted = Arrays.copyOfRange(weights, from, to);
    for (int i = 0; i < order.length; i++) {
      sources[from + i] = Parcel.high(order[i]);
      weights[from + i] = unsorted[Parcel.low(order[i])];
    }
    for (int start = from, end = from; start < to; start = end) {
      while (end < to && sources[end] == sources[start]) {
        end++;
      }
      Arrays.sort(weights, start, end);
    }
  }
}
