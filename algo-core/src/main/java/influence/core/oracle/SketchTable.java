package influence.core.oracle;

import influence.core.graph.Adjacency;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The sketches of all nodes.
 *
 * @param horizons each node's horizon; null if no sketch is cut short
 * @param exact whether the samples are all the outcomes, each once
 */
@SuppressWarnings("ArrayRecordComponent")
record SketchTable(
    double scale,
    int samples,
    double[] own,
    Adjacency ids,
    int @Nullable [] horizons,
    boolean exact) {

  int horizon(int node) {
    return horizons == null ? samples : horizons[node];
  }

  long contentHash(long start, Job job) {
    long hash = Rng.key(Rng.key(start, samples), Double.doubleToLongBits(scale));
    for (int node = 0; node < own.length; node++) {
      job.checkAt(node);
      long sum = horizon(node);
      for (long at = ids.start(node), end = ids.end(node); at < end; at++) {
        sum = sum * Rng.STEP + ids.neighbor(at);
      }
      hash = Rng.key(hash ^ Double.doubleToLongBits(own[node]), sum);
    }
    return hash;
  }

  long sizeInBytes() {
    return 8L * own.length + ids.sizeInBytes() + (horizons == null ? 0 : 4L * horizons.length);
  }
}
