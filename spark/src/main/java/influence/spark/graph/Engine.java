package influence.spark.graph;

import influence.core.objective.Limits;
import influence.core.oracle.SampleOracle;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.statistics.Estimate;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;

/** What a route can do. Nodes are positions. */
public interface Engine extends AutoCloseable {
  /** {@code sketchSize} adapts if it is 0. */
  List<Seed> skim(Limits limits, int sketchSize, long randomSeed);

  List<Seed> dssa(Limits limits, Guarantee guarantee, long randomSeed);

  Estimate spread(int[] seeds, double epsilon, double delta, long randomSeed);

  /** Each node's stored sketch. {@code identity} is a hash of which nodes there are. */
  JavaPairRDD<Integer, byte[]> sketches(SampleOracle oracle, long identity, long randomSeed);

  @Override
  void close();
}
