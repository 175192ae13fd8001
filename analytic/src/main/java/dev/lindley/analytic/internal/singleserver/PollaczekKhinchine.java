package dev.lindley.analytic.internal.singleserver;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.internal.Feature.BATCHES;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.law.BatchTail;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.internal.station.MissingMoment;
import dev.lindley.analytic.internal.station.StationMetrics;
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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** M/G/1 in order of arrival, for any service law and any batches. */
public final class PollaczekKhinchine {
    private static final Coverage<Station> M_G_1 = Coverage.ofStations().given(LawFamily.EXPONENTIAL.gaps());

    public static final Procedure<Station> SINGLE_ARRIVALS = M_G_1.solvedBy(PollaczekKhinchine::solve);
    public static final Procedure<Station> BATCH_ARRIVALS =
            M_G_1.handling(BATCHES).solvedBy(PollaczekKhinchine::solveBatches);

    private static final int MOST_STATES = 30_000;

    private PollaczekKhinchine() {}

    private static Solution solve(Station station) {
        Solution.Builder solution = withMoments(station, "Pollaczek-Khinchine formulas");
        double rate = station.arrivals().poissonRate().orElseThrow();
        Solution formulas = solution.build();
        Supplier<Counts> number = Lazy.of(() -> {
            requireLightTail(station);
            Counts table = number(station.service(), rate);
            Residual.requireSmall(
                    "the mean of the table, beside L,",
                    table.moments().mean(),
                    formulas.get(L),
                    table.errorBound() * (table.last() + 1));
            return table.withMoments(new Moments(formulas.get(L), formulas.get(L.sd())));
        });
        solution.distribution(L, number).distribution(L_ARRIVAL, number);
        PhaseLaw.of(station.service())
                .ifPresent(service -> solution.distribution(WQ, () -> waitOf(service, rate, false))
                        .distribution(W, () -> waitOf(service, rate, true)));
        return StationMetrics.finish(solution, station, rate);
    }

    private static Solution solveBatches(Station station) {
        return StationMetrics.finish(
                withMoments(station, "Pollaczek-Khinchine formulas for batches"),
                station,
                station.customers().offeredRate().orElseThrow());
    }

    /** A table that is cut off anywhere would have a finite variance where the true one is infinite. */
    private static void requireLightTail(Station station) {
        MissingMoment.among(station.classes(), 3).ifPresent(missing -> {
            throw new NoAnswerException(
                    PAST_LIMIT, "the number present has too heavy a tail to tabulate: " + missing.cause());
        });
    }

    /**
     * A batch waits as one customer whose service Y is that of all its members: E[V] = λE[Y²] / 2(1 − ρ) and E[V²] =
     * 2E[V]² + λE[Y³] / 3(1 − ρ) (Takács). A customer waits besides for those ahead in its own batch. For single
     * arrivals, Var N = λE[W] + λ² Var W (the distributional form of Little's law).
     */
    public static Solution.Builder withMoments(Station station, String method) {
        double rate = station.arrivals().poissonRate().orElseThrow();
        Batch batch = station.customers().batch();
        double size = batch.mean();
        double pairs = factorialMoment(batch, 2);
        double triples = factorialMoment(batch, 3);
        double mean = station.service().mean();
        double square = Laws.moment(station.service(), 2);
        double load = rate * size * mean;
        double work = rate * (size * square + pairs * mean * mean) / (2 * (1 - load));
        double third =
                size * Laws.moment(station.service(), 3) + 3 * pairs * mean * square + triples * mean * mean * mean;
        double ahead = pairs / (2 * size);
        Moments wait = Moments.raw(work, 2 * work * work + rate * third / (3 * (1 - load)))
                .plus(Moments.raw(ahead * mean, ahead * square + triples / (3 * size) * mean * mean));
        Moments stay = wait.plus(Laws.moments(station.service()));
        double number = rate * size * stay.mean();
        Solution.Builder solution = Solution.builder(station, method);
        MissingMoment.declareForQueue(solution, station.classes(), "");
        solution.moments(WQ, () -> wait)
                .moments(W, () -> stay)
                .value(L, number)
                .value(L_ARRIVAL, number)
                .value(LQ, rate * size * wait.mean())
                .value(UTILIZATION, load)
                .value(P_EMPTY, 1 - load)
                .value(P_WAIT, (load + size - 1) / size);
        if (batch.isSingle()) {
            double sd = Math.sqrt(number + rate * rate * stay.variance());
            solution.value(L.sd(), sd).value(L_ARRIVAL.sd(), sd);
        }
        return solution;
    }

    /** E[B(B − 1)...(B − order + 1)], for the orders 2 and 3. */
    private static double factorialMoment(Batch batch, int order) {
        BatchTail tail = BatchTail.of(batch);
        if (tail.ratio() > 0) {
            return CombinatoricsUtils.factorial(order) * batch.mean() * Math.pow(batch.mean() - 1, order - 1);
        }
        double[] larger = tail.larger();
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
        int phases = service.phases();
        Limits.operations(10.0 * phases * phases * phases);
        double[] residual =
                Arrays.stream(service.timeInPhases()).map(time -> rate * time).toArray();
        double idle = 1 - Arrays.stream(residual).sum();
        Chain chain = new Chain(withService ? 2 * phases : phases);
        double[] initial = Arrays.copyOf(residual, chain.states());
        service.forEachMove(chain::rate);
        for (int i = 0; i < phases; i++) {
            for (int j = 0; j < phases; j++) {
                chain.rate(i, j, service.exitRate(i) * residual[j]);
                if (withService) {
                    chain.rate(i, phases + j, service.exitRate(i) * idle * service.initial(j));
                }
            }
            chain.exit(withService ? phases + i : i, service.exitRate(i) * (withService ? 1 : idle));
            if (withService) {
                initial[phases + i] = idle * service.initial(i);
            }
        }
        if (withService) {
            service.forEachMove((i, j, move) -> chain.rate(phases + i, phases + j, move));
        }
        return new PhaseLaw(initial, chain);
    }
}
