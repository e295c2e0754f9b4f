package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.IntList;
import influence.core.runtime.Padded;
import java.util.Arrays;

/** One worker's view of stored trees, one at a time. */
public final class TreeReader extends Padded {
  private final Samples samples;
  private final IntList blocks;
  private int[] entries = {};
  private char[] parents = {};
  private int start;

  /** {@code blocks} must have been filled by {@link #locate} since the samples last changed. */
  public TreeReader(Samples samples, IntList blocks) {
    this.samples = samples;
    this.blocks = blocks;
  }

  /** Lists where each sample is stored, for any number of readers. */
  public static void locate(Samples samples, IntList blocks) {
    int[] list = blocks.room(samples.count());
    for (int i = 0; i < samples.blocks().size(); i++) {
      SampleBlock block = samples.blocks().get(i);
      Arrays.fill(list, block.firstId, block.firstId + block.count(), i);
    }
  }

  /** Moves to the sample of this id, and returns its size. */
  public int seek(int id) {
    SampleBlock block = samples.blocks().get(blocks.get(id));
    entries = block.entries;
    parents = block.parents;
    start = block.start(id - block.firstId);
    return block.start(id - block.firstId + 1) - start;
  }

  /** The node at a place; the root is at 0. */
  public int node(int place) {
    return entries[start + place] & SampleBuffer.NODE;
  }

  /** The place of that node's {@linkplain SampleBuffer#parents parent}. */
  public int parent(int place) {
    return parents[start + place];
  }
}
