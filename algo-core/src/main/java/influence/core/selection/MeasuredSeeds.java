package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.diffusion.Worth;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/** Takes seeds from a chooser in growing batches, and measures each batch on fresh samples. */
final class MeasuredSeeds implements Seeds {
  private static final int FIRST_LAZY_BATCH = 16;
  private static final int FIRST_BATCH = 64;
  private static final int BATCH_GROWTH = 4;

  private final Chooser chooser;
  private final Worth worth;
  private final Campaign campaign;
  private final Job job;
  private final GainMeter meter;
  private final IntList batch;
  private final double maxSpread;
  private double[] gains = {};
  private int position;
  private int count;
  private double spread;
  private double minSpread;

  MeasuredSeeds(Chooser chooser, Model model, Campaign campaign, long randomSeed, Job job) {
    this.chooser = chooser;
    this.worth = model.worth();
    this.campaign = campaign;
    this.job = job;
    meter = GainMeter.of(model, campaign.existingSeeds(), randomSeed, job);
    batch = new IntList(job);
    maxSpread = worth.total() - worth.of(campaign.existingSeeds());
  }

  @Override
  public @Nullable Seed next() {
    job.checkAt(count);
    if (count >= campaign.seedSetSize() || spread >= campaign.targetSpread()) {
      return null;
    }
    if (position == batch.size() && !nextBatch()) {
      return null;
    }
    int node = batch.get(position);
    count++;
    if (campaign.existingSeeds().length == 0) {
      minSpread += worth.of(node);
    }
    // Noise must not carry the spread below the seeds' own worth, or above everybody's.
    double gain = Math.max(gains[position++], minSpread - spread);
    gain = Math.max(0, Math.min(gain, maxSpread - spread));
    spread += gain;
    return new Seed(node, gain, spread);
  }

  @Override
  public long samples() {
    return chooser.samples();
  }

  private boolean nextBatch() {
    int limit = campaign.seedSetSize();
    long first = limit == Campaign.ALL ? FIRST_LAZY_BATCH : FIRST_BATCH;
    long end = Math.max(first, (long) BATCH_GROWTH * count);
    long size = (limit <= 2 * end ? limit : end) - count;
    batch.clear();
    position = 0;
    double expected = 0;
    while (batch.size() < size
        && (batch.size() <= count / 8 || spread + expected < campaign.targetSpread())) {
      int node = chooser.next();
      if (node == Chooser.NONE) {
        break;
      }
      batch.add(node);
      expected += chooser.lastGain();
      job.advance(1);
    }
    if (batch.size() > 0) {
      gains = meter.measure(batch.toArray(), expected);
    }
    return batch.size() > 0;
  }
}
