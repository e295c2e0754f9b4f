package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles a close race among a few nodes as {@link Finalists}, which takes fewer ranks than filling
 * their sketches. A call for 50 seeds of astro-ph is 1.8 times as fast.
 */
final class Playoff implements Shortcut {
  private final Model model;
  private final ModelRanks ranks;
  private final NeighbourValues neighbours;
  private final AdaptiveSize size;
  private final Job job;

  /** Whether counts have shown that the finalists' gains are off in this network. */
  private boolean refuted;

  Playoff(Model model, ModelRanks ranks, NeighbourValues neighbours, AdaptiveSize size, Job job) {
    this.model = model;
    this.ranks = ranks;
    this.neighbours = neighbours;
    this.size = size;
    this.job = job;
  }

  @Override
  public @Nullable Pick pick(@Nullable Round round, double goal) {
    if (round == null
        || refuted
        || !neighbours.pays()
        || round.field().length < 2
        || round.field().length > Finalists.MAX) {
      return null;
    }
    neighbours.start();
    Finalists finalists = new Finalists(round.field(), model, ranks.sketches(), neighbours, job);
    Pick winner = play(round, finalists);
    finalists.release(job);
    return winner;
  }

  private @Nullable Pick play(Round round, Finalists finalists) {
    int[] field = round.field();
    double most = size.mostRate(round.leadingPriority());
    while (true) {
      finalists.catchUp();
      double rate = ranks.rate();
      double unit = 1 / rate;
      refuted =
          IntStream.range(0, field.length)
              .anyMatch(place -> finalists.isRefuted(place, model.own(field[place]), unit));
      if (refuted) {
        return null;
      }
      int best =
          IntStream.range(0, field.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      place -> round.priority(field[place], finalists.gain(place, unit).mean())))
              .orElseThrow();
      Estimator.Gain ofBest = finalists.gain(best, unit);
      double growth =
          IntStream.range(0, field.length)
              .filter(place -> place != best)
              .mapToDouble(
                  place ->
                      round.growth(
                          field[best],
                          ofBest,
                          field[place],
                          finalists.gain(place, unit),
                          finalists.covariance(best, place, unit),
                          unit))
              .max()
              .orElseThrow();
      if (growth <= 1 || rate >= most) {
        return new Pick(field[best], ofBest.mean());
      }
      // A step here costs only its own samples, so it can be shorter than that of a round.
      ranks.growTo(Math.min(most, rate * Math.min(2, 1.1 * growth)));
    }
  }
}
