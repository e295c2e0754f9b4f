package influence.core.selection;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampling;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Where nothing is random, each rule draws just the samples that its paper asks for. The rules have
 * so much slack that a wrong constant would hardly ever show in the seeds.
 */
class StoppingRuleTest {
  private static final double C = 1 - Math.exp(-1);
  private static final int NODES = 40;
  private static final Model NO_ARCS = TestModels.stars(NODES, 1);

  private static Stream<Guarantee> guarantees() {
    return DoubleStream.of(0.2, 0.3, 0.4, 0.5, 0.6)
        .boxed()
        .flatMap(eps -> Stream.of(new Guarantee(eps, 0.2), new Guarantee(eps, 0.003)));
  }

  /** Every sample holds the hub. With SKIS samples, each seed adds an own term of 1. */
  @ParameterizedTest
  @CsvSource({
    "RIS, 30, 29, 1",
    "RIS, 30, 29, 4",
    "SKIS, 30, 29, 1",
    "SKIS, 200, 20, 1",
    "SKIS, 200, 20, 5",
    "SKIS, 100, 2, 3",
    "SKIS, 50, 1, 1"
  })
  void onACertainStar(Sampling sampling, int nodes, int leaves, int size) {
    Objective objective = new Objective(TestModels.stars(nodes, 1, leaves), Limits.of(size));
    double mass = sampling == Sampling.RIS ? nodes : leaves;
    double spread = Math.min(nodes, leaves + size);
    LongToDoubleFunction hits = count -> (double) count * spread / mass;
    guarantees()
        .forEach(
            guarantee -> {
              Papers papers = new Papers(guarantee, nodes, size, mass);
              assertThat(samples(dssa(guarantee, sampling), objective))
                  .as("D-SSA, %s", guarantee)
                  .isEqualTo(papers.dssa(hits));
              assertThat(samples(ssa(guarantee, sampling), objective))
                  .as("SSA, %s", guarantee)
                  .isEqualTo(papers.ssa(hits, 0).least);
              assertThat(samples(new Imm(guarantee, sampling), objective))
                  .as("IMM, %s", guarantee)
                  .isEqualTo(papers.imm(spread));
            });
  }

  @Test
  void deltaDefaultsToOneOverTheNodeCount() {
    Objective objective = new Objective(TestModels.stars(30, 1, 29), Limits.of(1));
    assertThat(samples(new Imm(new Guarantee(0.2, 0), Sampling.RIS), objective))
        .isEqualTo(new Papers(new Guarantee(0.2, 1.0 / 30), 30, 1, 30).imm(30));
  }

  /**
   * Node 0 is in all of the first samples, and later in one of each period. So greedy overrates it,
   * and the rules must go on until fresh samples agree, or until Nmax.
   */
  @ParameterizedTest
  @CsvSource({"2", "3", "5", "11", "20", "30"})
  void afterALuckyStart(int period) {
    for (int lucky : new int[] {0, 30, 70, 150, 250, 400, 700, 1200, 2000}) {
      LongToIntFunction script =
          i -> i < lucky || (i - lucky + 1) % period == 0 ? 0 : 1 + (int) (i % (NODES - 1));
      LongToDoubleFunction hits =
          count -> (double) (count <= lucky ? count : lucky + Math.floorDiv(count - lucky, period));
      guarantees()
          .forEach(
              guarantee -> {
                Papers papers = new Papers(guarantee, NODES, 1, NODES);
                assertThat(samples(dssa(guarantee, Sampling.RIS), scripted(script)))
                    .as("D-SSA, %s, %d lucky", guarantee, lucky)
                    .isEqualTo(papers.dssa(hits));
                // The check draws in passes, the last of which may run on to the next hit or two.
                assertThat(samples(ssa(guarantee, Sampling.RIS), scripted(script)))
                    .as("SSA, %s, %d lucky", guarantee, lucky)
                    .isBetween(papers.ssa(hits, 0).least, papers.ssa(hits, 2 * period).most);
              });
    }
  }

  /** Each doubling brings a new favourite, so no answer is ever confirmed. */
  @Test
  void withoutConfirmationDssaEndsAtNmax() {
    guarantees()
        .forEach(
            guarantee -> {
              Papers papers = new Papers(guarantee, NODES, 1, NODES);
              long first = (long) Math.ceil(papers.dssaLambda());
              long expected = first;
              while ((double) expected < papers.nMax()) {
                expected *= 2;
              }
              Objective fickle = scripted(i -> Long.SIZE - Long.numberOfLeadingZeros(i / first));
              assertThat(samples(dssa(guarantee, Sampling.RIS), fickle)).isEqualTo(expected);
            });
  }

  private static Dssa dssa(Guarantee guarantee, Sampling sampling) {
    return new Dssa(guarantee, sampling, Dssa.StoppingRule.DYNAMIC);
  }

  private static Dssa ssa(Guarantee guarantee, Sampling sampling) {
    return new Dssa(guarantee, sampling, Dssa.StoppingRule.STATIC);
  }

  private static long samples(SelectionAlgorithm algorithm, Objective objective) {
    return algorithm.select(objective, 0, TestModels.job(1)).samples();
  }

  /** One seed, from samples of one node each, which the script names by their number. */
  private static Objective scripted(LongToIntFunction script) {
    AtomicLong drawn = new AtomicLong();
    SampleSource source =
        (diffusion, job) ->
            (pass, sink) -> {
              SampleBuffer buffer = new SampleBuffer(job);
              for (long i = 0; i < pass.size(); i++) {
                buffer.add(new int[] {script.applyAsInt(drawn.getAndIncrement())}, 1);
              }
              PassCounts counts = new PassCounts();
              counts.add(buffer);
              sink.accept(0, pass.size(), buffer);
              return counts;
            };
    return new Objective(NO_ARCS, Limits.of(1), source);
  }

  private record Range(long least, long most) {}

  /**
   * The rules in the papers' notation, drawing one sample at a time. {@code hits} gives the
   * answer's hits among so many first samples, and {@code mass} is n for RIS samples and Gamma for
   * SKIS.
   */
  private record Papers(double eps, double delta, int n, int k, double mass) {
    Papers(Guarantee guarantee, int n, int k, double mass) {
      this(guarantee.epsilon(), guarantee.delta(), n, k, mass);
    }

    static double upsilon(double e, double d) {
      return (2 + 2 * e / 3) * Math.log(1 / d) / (e * e);
    }

    static double log2(double x) {
      return Math.log(x) / Math.log(2);
    }

    double sets() {
      double sets = 1;
      for (int i = 1; i <= k; i++) {
        sets = sets * (n - k + i) / i;
      }
      return sets;
    }

    double nMax() {
      return 8 * C / (2 + 2 * eps / 3) * upsilon(eps, delta / (6 * sets())) * mass / k;
    }

    double roundDelta(double e) {
      return delta / (3 * Math.max(1, Math.ceil(log2(2 * nMax() / upsilon(e, delta / 3)))));
    }

    double dssaLambda() {
      return upsilon(eps, roundDelta(eps));
    }

    long dssa(LongToDoubleFunction hits) {
      double lambda = dssaLambda();
      long size = (long) Math.ceil(lambda);
      while ((double) size < nMax()) {
        double cov = hits.applyAsDouble(size);
        double x = hits.applyAsDouble(2 * size) - cov;
        double e1 = cov / x - 1;
        double e2 = eps * Math.sqrt((1 + eps) * lambda / x);
        double e3 = e2 * Math.sqrt((C - eps) / (1 + eps / 3));
        size *= 2;
        if (x >= 1 + (1 + eps) * lambda && (e1 + e2 + e1 * e2) * (C - eps) + C * e3 <= eps) {
          break;
        }
      }
      return size;
    }

    /**
     * A check that succeeds may end {@code late} by so many samples, which can put off the stop.
     * One that gives up may overrun by its last pass, which is at most half of R.
     */
    Range ssa(LongToDoubleFunction hits, int late) {
      double e2 = eps / (2 * C);
      double e1 = (1 + eps / (2 * (C - eps))) / (1 + e2) - 1;
      double lambda1 = (1 + e1) * (1 + e2) * upsilon(e2, roundDelta(e2));
      double lambda2 = 1 + (1 + e2) * upsilon(e2, roundDelta(e2));
      long size = (long) Math.ceil(lambda1);
      long drawn = size;
      long overrun = 0;
      double cov = hits.applyAsDouble(size);
      while ((double) size < nMax()) {
        if (cov >= lambda1) {
          double before = hits.applyAsDouble(drawn);
          long t = 0;
          boolean enough = false;
          while (!enough && (double) t < 2.0 * (double) size * (1 + e2) / (1 - e2)) {
            t++;
            enough = hits.applyAsDouble(drawn + t) - before >= lambda2;
          }
          drawn += t;
          overrun += enough ? late : size / 2;
          if (enough && cov / (double) size <= (1 + e1) * lambda2 / (double) (t + late)) {
            break;
          }
        }
        cov += hits.applyAsDouble(drawn + size) - hits.applyAsDouble(drawn);
        drawn += size;
        size *= 2;
      }
      return new Range(drawn, drawn + overrun);
    }

    /** Guesses end at k, which the optimum is sure to reach, so log2(n / k) of them share delta. */
    long imm(double estimate) {
      double rough = Math.sqrt(2) * eps;
      double g = Math.log(2 / delta);
      double logSets = Math.log(sets());
      double bound = k;
      double first = 0;
      for (double x = n / 2.0; x > k; x /= 2) {
        double exponent = logSets + g + Math.log(log2((double) n / k));
        first = (2 + 2 * rough / 3) * exponent * mass / (rough * rough * x);
        if (estimate >= (1 + rough) * x) {
          bound = estimate / (1 + rough);
          break;
        }
      }
      double a = Math.sqrt(g + Math.log(2));
      double b = Math.sqrt(C * (logSets + g + Math.log(2)));
      double theta = 2 * mass * Math.pow(C * a + b, 2) / (eps * eps * bound);
      return (long) (Math.ceil(first) + Math.ceil(theta));
    }
  }
}
