package influence.core.objective;

import influence.core.diffusion.Model;
import java.util.Arrays;

/**
 * Seeds whose gains are measured together.
 *
 * @param precedence for a seed of the batch, the number of seeds from it to the batch's end; else 0
 * @param earlier the existing seeds and those of earlier batches
 * @param spread that of the earlier batches
 */
@SuppressWarnings("ArrayRecordComponent")
record Batch(Model model, int[] nodes, int[] precedence, int[] earlier, double spread) {
  boolean isOpening() {
    return earlier.length == 0;
  }

  /** The sum of the seeds' own terms. */
  double own() {
    return Arrays.stream(nodes).mapToDouble(model::own).sum();
  }
}
