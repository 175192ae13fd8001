package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Batch;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** M/G/1 in order of arrival, for any service law and any batches. */
final class PollaczekKhinchine {
    private static final int MOST_STATES = 30_000;

    private PollaczekKhinchine() {}

    static boolean applies(Station s) {
        return StationSolution.isPlain(s)
                && s.servers() == 1
                && s.room() == Station.UNLIMITED
                && s.arrivals().poissonRate().isPresent();
    }

    static Optional<Solution> solve(Station s) {
        if (!applies(s) || !s.customers().batch().isSingle()) {
            return Optional.empty();
        }
        Solution.Builder b = withMoments(s, "Pollaczek-Khinchine formulas");
        double rate = s.arrivals().poissonRate().orElseThrow();
        Supplier<Counts> number = Lazy.of(() -> number(s.service(), rate));
        b.distribution(L, number).distribution(L_ARRIVAL, number);
        PhaseLaw.of(s.service())
                .ifPresent(service -> b.distribution(WQ, () -> waitOf(service, rate, false))
                        .distribution(W, () -> waitOf(service, rate, true)));
        return StationSolution.finish(b, s, rate);
    }

    static Optional<Solution> solveBatches(Station s) {
        return applies(s)
                ? StationSolution.finish(
                        withMoments(s, "Pollaczek-Khinchine formulas for batches"),
                        s,
                        s.customers().offeredRate().orElseThrow())
                : Optional.empty();
    }

    /**
     * A batch waits as one customer whose service Y is that of all its members: E[V] = λE[Y²] / 2(1 − ρ) and E[V²] =
     * 2E[V]² + λE[Y³] / 3(1 − ρ) (Takács). A customer waits besides for those ahead in its own batch. For single
     * arrivals, Var N = λE[W] + λ² Var W (the distributional form of Little's law).
     */
    static Solution.Builder withMoments(Station s, String method) {
        double rate = s.arrivals().poissonRate().orElseThrow();
        Batch batch = s.customers().batch();
        double size = batch.mean();
        double pairs = factorialMoment(batch, 2);
        double triples = factorialMoment(batch, 3);
        double m1 = s.service().mean();
        double m2 = Laws.moment(s.service(), 2);
        double load = rate * size * m1;
        double work = rate * (size * m2 + pairs * m1 * m1) / (2 * (1 - load));
        double third = size * Laws.moment(s.service(), 3) + 3 * pairs * m1 * m2 + triples * m1 * m1 * m1;
        double ahead = pairs / (2 * size);
        Moments wait = Moments.raw(work, 2 * work * work + rate * third / (3 * (1 - load)))
                .plus(Moments.raw(ahead * m1, ahead * m2 + triples / (3 * size) * m1 * m1));
        Moments stay = wait.plus(Laws.moments(s.service()));
        double number = rate * size * stay.mean();
        Solution.Builder b = Solution.builder(s, method)
                .moments(WQ, () -> wait)
                .moments(W, () -> stay)
                .value(L, number)
                .value(L_ARRIVAL, number)
                .value(LQ, rate * size * wait.mean())
                .value(UTILIZATION, load)
                .value(P_EMPTY, 1 - load)
                .value(P_WAIT, (load + size - 1) / size);
        if (batch.isSingle()) {
            double sd = Math.sqrt(number + rate * rate * stay.variance());
            b.value(L.sd(), sd).value(L_ARRIVAL.sd(), sd);
        }
        return b;
    }

    /** E[B(B − 1)...(B − order + 1)]. */
    private static double factorialMoment(Batch batch, int order) {
        if (batch instanceof Batch.Geometric) {
            return CombinatoricsUtils.factorial(order) * batch.mean() * Math.pow(batch.mean() - 1, order - 1);
        }
        double[] larger = Stages.larger(batch);
        return order
                * IntStream.range(0, larger.length)
                        .mapToDouble(k -> larger[k] * k * (order == 3 ? k - 1.0 : 1))
                        .sum();
    }

    /** The chain at departures, by the flow across each cut: p(j + 1) a(0) = p(0) A(j) + Σ p(i) A(j − i + 1), with A(k) = P(arrivals &gt; k). */
    private static Counts number(Law service, double rate) {
        Counts arrivals = new Quadrature(service).events(rate, MOST_STATES + 1);
        double[] more = IntStream.rangeClosed(0, arrivals.last())
                .mapToDouble(arrivals::survival)
                .toArray();
        double[] p = new double[MOST_STATES + 1];
        p[0] = 1 - rate * service.mean();
        double rest = 1 - p[0];
        for (int j = 0; j < MOST_STATES; j++) {
            double up = j < more.length ? p[0] * more[j] : 0;
            for (int i = Math.max(1, j + 2 - more.length); i <= j; i++) {
                up += p[i] * more[j - i + 1];
            }
            p[j + 1] = up / arrivals.probability(0);
            rest -= p[j + 1];
            if (rest < 1e-11) {
                return Counts.of(Arrays.copyOf(p, j + 2)).withErrorBound(1e-10);
            }
        }
        throw new NoAnswerException(
                PAST_LIMIT,
                "the distribution of the number present reaches past the limit of " + Text.count(MOST_STATES));
    }

    /** The wait is a geometric number of residual services: PH(β, T + tβ) with β = λα(−T)⁻¹ (Neuts). */
    private static PhaseLaw waitOf(PhaseLaw service, double rate, boolean withService) {
        int m = service.phases();
        Limits.operations(10.0 * m * m * m);
        double[] residual =
                Arrays.stream(service.timeInPhases()).map(time -> rate * time).toArray();
        double idle = 1 - Arrays.stream(residual).sum();
        Chain chain = new Chain(withService ? 2 * m : m);
        double[] initial = Arrays.copyOf(residual, chain.states());
        service.forEachMove(chain::rate);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                chain.rate(i, j, service.exitRate(i) * residual[j]);
                if (withService) {
                    chain.rate(i, m + j, service.exitRate(i) * idle * service.initial(j));
                }
            }
            chain.exit(withService ? m + i : i, service.exitRate(i) * (withService ? 1 : idle));
            if (withService) {
                initial[m + i] = idle * service.initial(i);
            }
        }
        if (withService) {
            service.forEachMove((i, j, move) -> chain.rate(m + i, m + j, move));
        }
        return new PhaseLaw(initial, chain);
    }
}
