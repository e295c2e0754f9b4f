package influence.core.objective;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to measure a batch of seeds, and the one loop that tops up draws. */
abstract class Route {
  /** The first draws, and the most by which a step multiplies them. */
  private static final int STEP = 16;

  /** Draws that fall short by less than this factor, in variance, are not topped up. */
  private static final double SLACK = 1.1;

  private long drawn;
  private double workEach;

  /** {@code workEach} is a guess at the steps of one draw, which should err low. */
  Route(double workEach) {
    this.workEach = workEach;
  }

  /**
   * Draws on whichever route has the least work left, until one is precise enough, and returns it;
   * or null once all need more than {@code maxWork}. A few draws misjudge a route, so it also gets
   * any step that costs little beside the others.
   */
  static @Nullable Route topUp(List<? extends Route> routes, Precision goal, double maxWork) {
    while (true) {
      Route next =
          Collections.<Route>min(routes, Comparator.comparingDouble(route -> route.price(goal)));
      long more = next.nextStep(goal);
      if (more == 0 || next.price(goal) > maxWork) {
        return more == 0 ? next : null;
      }
      next.add(more);
    }
  }

  final void add(long count) {
    workEach = draw(count) / (double) count;
    drawn += count;
  }

  private double price(Precision goal) {
    return Math.min(workLeft(goal), STEP * workEach * (double) nextStep(goal));
  }

  private long nextStep(Precision goal) {
    double wanted = Math.ceil(wanted(goal));
    if (wanted <= SLACK * (double) drawn) {
      return 0;
    }
    long more = (long) Math.min(wanted, STEP * Math.max(1.0, (double) drawn)) - drawn;
    return (more + STEP - 1) / STEP * STEP;
  }

  final double workLeft(Precision goal) {
    return Math.max(0, wanted(goal) - (double) drawn) * workEach;
  }

  final long drawn() {
    return drawn;
  }

  final double workEach() {
    return workEach;
  }

  /** Adds so many draws, a multiple of 16, and returns the steps that they took. */
  abstract double draw(long count);

  /** The draws that this precision needs, as far as those so far tell. */
  abstract double wanted(Precision goal);

  /** Each seed's gain over all earlier ones. */
  abstract double[] gains();
}
