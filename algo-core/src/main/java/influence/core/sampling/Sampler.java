package influence.core.sampling;

import influence.core.diffusion.Model;
import influence.core.diffusion.Roots;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.runtime.Bits;
import influence.core.runtime.Effort;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Plans passes of reverse samples, which are abandoned when they meet a seed.
 *
 * <p>A pass cuts the roots' mass into equal strata and draws one independent root in each. That
 * lowers the variance and walks memory in order, and Chernoff bounds still hold for whole passes.
 */
public final class Sampler {
  private static final int BATCH = ReverseSampler.BATCH;

  /**
   * Samples that seeds cover take no memory, so the budget alone would not end a hopeless call. At
   * 20 ns each, this many take about six minutes.
   */
  private static final long MAX_PASS = 1L << 34;

  /** And this many visits take about an hour. */
  private static final double MAX_VISITS = 0x1p37;

  /**
   * A route is chosen from a pilot of this many samples, and only for a pass four times as long.
   */
  private static final int ROUTE_PILOT = 96;

  /** A meeting takes about this many visits at best, so shorter searches need none. */
  private static final int MEETING_VISITS = 32;

  /** Where samples are giant, a pilot of so few tells enough. */
  private static final int SHORT_PILOT = 12;

  private final Model model;
  private final Sampling sampling;
  private final Job job;
  private final long[] seeds;
  private final SampleSource.Passes passes;
  private final IntList seedList;

  /** The nodes that need not be roots: the seeds, and what they are sure to reach. */
  private final long[] covered;

  private int @Nullable [] candidates;
  private boolean firstOnly;
  private boolean meeting;

  /** The number of seeds at which the route is chosen next. */
  private int nextChoice;

  private double visitsPerSample = 1;
  private long visits;
  private Roots roots;
  private double seededMass;
  private boolean ownRoots;
  private SampleBuffer.Form form = SampleBuffer.Form.PLAIN;

  public Sampler(Model model, Sampling sampling, SampleSource source, Job job) {
    this.sampling = sampling;
    this.model = model;
    this.job = job;
    seeds = job.longs(Bits.words(model.nodeCount()));
    covered = job.longs(seeds.length);
    seedList = new IntList(job);
    passes = source.open(model.diffusion(), job);
    ownRoots = sampling != Sampling.SKIS;
    roots = ownRoots ? unseededRoots() : model.roots();
  }

  /** Abandons later samples when they meet this node. */
  public void addSeed(int node) {
    if (!Bits.has(seeds, node)) {
      Bits.set(seeds, node);
      seedList.add(node);
      addCovered(node);
    }
  }

  /** Notes a node that the seeds reach in every outcome. */
  public void addCovered(int node) {
    if (!Bits.has(covered, node)) {
      Bits.set(covered, node);
      seededMass += sampling.rootMass(model, node);
    }
  }

  /**
   * Lets later samples leave out all but these few nodes; with {@code first}, all but the first
   * that they hold.
   */
  public void focus(int[] nodes, boolean first) {
    candidates = nodes;
    firstOnly = first;
    nextChoice = 0;
  }

  /** The mean visits of a sample in the last pass. */
  public double visitsPerSample() {
    return visitsPerSample;
  }

  /** Whether whole samples were found to wander so long that searches from both ends are used. */
  public boolean isMeeting() {
    return meeting;
  }

  /** The visits of all passes. */
  public long visits() {
    return visits;
  }

  /**
   * Stops drawing covered nodes as roots once they hold half of the mass. Changes {@link #mass}.
   */
  public void dropSeededRoots() {
    if (seededMass > roots.mass() / 2) {
      if (ownRoots) {
        job.release(roots.sizeInBytes());
      }
      roots = unseededRoots();
      ownRoots = true;
      seededMass = 0;
    }
  }

  private Roots unseededRoots() {
    return new Roots(
        model.nodeCount(),
        node -> Bits.has(covered, node) ? 0 : sampling.rootMass(model, node),
        job);
  }

  /** The worth that the samples of one pass stand for together. */
  public double mass() {
    return roots.mass();
  }

  /** Has later samples come in this form. */
  public void want(SampleBuffer.Form wanted) {
    form = wanted;
  }

  /** Adds 1 for each root of the {@link #pass} that has these arguments, abandoned or not. */
  public void countRoots(long strata, long key, int[] counts) {
    Pass pass = plan(null, strata, /* stratified= */ true, key);
    int[] drawn = new int[BATCH];
    Rng rng = new Rng(0);
    for (long batch = 0; batch < pass.batches(); batch++) {
      job.checkAt(batch * BATCH);
      for (int i = pass.drawRoots(batch, rng, drawn) - 1; i >= 0; i--) {
        counts[drawn[i]]++;
      }
    }
  }

  /** Draws one pass of {@code strata} samples. */
  public PassCounts pass(long strata, long key, SampleSink sink) {
    return draw(strata, true, key, sink);
  }

  /**
   * Draws a pass of SKIS samples in {@linkplain ReverseSampler#drawLayered layers} around these
   * nodes, a bit set. None is abandoned.
   */
  public PassCounts layeredPass(long strata, long[] nodes, long key, SampleSink sink) {
    return passes.draw(
        new Pass(
            sampling,
            roots,
            nodes,
            null,
            SampleBuffer.Form.LAYERED,
            strata,
            /* stratified= */ true,
            key),
        sink);
  }

  /** Draws samples from independent roots, so that every prefix of SKIS samples is a fair draw. */
  public PassCounts independentPass(long count, long key, SampleSink sink) {
    return draw(count, false, key, sink);
  }

  /** The mean visits of a sample, from a pilot of about {@code visits} in all; at least 1. */
  public double meanSize(double visits, long key) {
    double wanted = Math.min(visits, Effort.CHEAP_VISITS);
    long count = 0;
    long seen = 0;
    do {
      long more = Math.max(BATCH, count);
      seen += pass(more, Rng.key(key, count), SampleSink.NONE).visits();
      count += more;
    } while (seen > 0 && seen < wanted);
    return Math.max(1, (double) seen / (double) count);
  }

  private PassCounts draw(long strata, boolean stratified, long key, SampleSink sink) {

    if (strata >= 4L * routePilot()) {
      chooseRoute(Rng.key(key, -1));
    }
    requireDrawable(mass() > 0 ? (double) strata : 0, meeting ? 1 : visitsPerSample);
    PassCounts counts =
        passes.draw(plan(meeting ? targets() : null, strata, stratified, key), sink);
    visits += counts.visits();

    visitsPerSample =
        strata == 0 ? visitsPerSample : Math.max(1, (double) counts.visits() / (double) strata);
    return counts;
  }

  /**
   * Chooses between whole samples and meeting searches, by counted visits, unless it has done so
   * lately.
   */
  public void chooseRoute(long key) {
    boolean aimed = seedList.size() > 0 || candidates != null;
    if (!aimed || seedList.size() < nextChoice || model.diffusion().independentArcs() == null) {
      return;
    }
    nextChoice = 2 * seedList.size() + 1;
    // Whole samples are tried first unless they are known to be long, and a few before many.
    Pilot whole = null;
    if (!meeting && !Effort.isGiantMean(visitsPerSample)) {
      Pilot few = pilot(null, SHORT_PILOT, key);
      whole = Effort.isGiantMean(few.needless) ? few : pilot(null, ROUTE_PILOT, key);
      if (whole.needless <= MEETING_VISITS) {
        return;
      }
    }
    double met = pilot(targets(), routePilot(), key).visits;
    meeting =
        met <= 2 * MEETING_VISITS
            || met < (whole == null ? pilot(null, routePilot(), key) : whole).visits;
  }

  /** The mean visits of a sample, and how many of them serve no entry that is wanted. */
  private record Pilot(double visits, double needless) {}

  private int routePilot() {
    return Effort.isGiantMean(visitsPerSample) ? SHORT_PILOT : ROUTE_PILOT;
  }

  private Pilot pilot(@Nullable Targets targets, int size, long key) {
    PassCounts counts =
        passes.draw(plan(targets, size, /* stratified= */ true, key), SampleSink.NONE);
    long needless = counts.visits() - (candidates == null ? counts.entries() : 0);
    return new Pilot((double) counts.visits() / size, (double) needless / size);
  }

  private Pass plan(@Nullable Targets targets, long size, boolean stratified, long key) {
    return new Pass(sampling, roots, seeds, targets, form, size, stratified, key);
  }

  private Targets targets() {
    return new Targets(Arrays.copyOf(seedList.array(), seedList.size()), candidates, firstOnly);
  }

  /** Refuses more samples, of so many visits each, than can be drawn in reasonable time. */
  public static void requireDrawable(double samples, double visitsEach) {
    if (samples > MAX_PASS || samples * visitsEach > MAX_VISITS) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT,
              "This call needs at least %.3g more samples, which is too many to draw. Ask for less accuracy: a larger epsilon, or a smaller sketchSize.",
              samples));
    }
  }
}
