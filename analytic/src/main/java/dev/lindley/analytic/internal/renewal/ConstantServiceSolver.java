package dev.lindley.analytic.internal.renewal;

import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.singleserver.PollaczekKhinchine;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Station;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * M/D/c. Whoever is in service now has left one service time later, so the line obeys Q′ = max(Q + A − c, 0) with a
 * Poisson A (Crommelin), and N = Q + A.
 */
public final class ConstantServiceSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .handling(SEVERAL_SERVERS)
            .given(LawFamily.EXPONENTIAL.gaps())
            .given(LawFamily.CONSTANT.service())
            .solvedBy(ConstantServiceSolver::solve);

    private ConstantServiceSolver() {}

    private static Solution solve(Station station) {
        double rate = station.arrivals().poissonRate().orElseThrow();
        double time = station.service().mean();
        Counts arrivals = BirthDeath.poisson(rate * time);
        Supplier<Counts> line = Lazy.of(() -> line(arrivals, station.servers(), rate * time));
        Supplier<Counts> number = Lazy.of(() -> number(line.get(), arrivals, station.servers()));
        Solution.Builder solution = station.servers() == 1
                ? PollaczekKhinchine.withMoments(station, "Crommelin's equations")
                : Solution.builder(station, "Crommelin's equations");
        StationMetrics.addNumber(solution, station, number);
        solution.distribution(L_ARRIVAL, number)
                .value(P_WAIT, () -> number.get().survival(station.servers() - 1));
        solution.distribution(WQ, () -> new Wait(line.get(), station.servers(), rate, time, 0))
                .distribution(W, () -> new Wait(line.get(), station.servers(), rate, time, time));
        return StationMetrics.finish(solution, station, rate);
    }

    /** N = Q + A. The line that it leaves must be Q again, which a chain cut off too soon would not give. */
    static Counts number(Counts line, Counts arrivals, int servers) {
        Counts number = line.plus(arrivals);
        Residual.requireSmall(
                "Crommelin's equation", number.excess(servers), line.moments().mean());
        return number;
    }

    /** The line's tail falls by more than ρ a step, which sets the truncation. */
    private static Counts line(Counts arrivals, int servers, double load) {
        int most = Math.max(servers, (int) arrivals.quantile(0.5)) + 1;
        while (arrivals.probability(most) > 1e-20 * arrivals.probability(Math.max(servers, arrivals.first()))) {
            most++;
        }
        int least = arrivals.first();
        while (arrivals.probability(least) < 1e-20 && least < load) {
            least++;
        }
        int states = Limits.states(most - servers + 40 / -Math.log(load / servers));
        if (arrivals.survival(servers) < 1e-290) {
            return Counts.of(new double[] {1});
        }
        Limits.states((double) states * (most - least));
        Chain chain = new Chain(states);
        for (int q = 0; q < states; q++) {
            for (int a = least; a <= most; a++) {
                chain.rate(q, Math.max(0, Math.min(states - 1, q + a - servers)), arrivals.probability(a));
            }
        }
        return Counts.of(chain.stationary());
    }

    /**
     * The wait plus a constant. For (k − 1)D ≤ x &lt; kD, P(wait &gt; x) = P(Q + J ≥ kc) with J Poisson of mean λ(kD − x)
     * (Franx, "A Simple Solution for the M/D/c Waiting Time Distribution"). Nobody overtakes, so E[Q(Q − 1)] = λ²E[wait²].
     */
    private record Wait(Counts line, int servers, double rate, double time, double shift) implements Distribution {
        @Override
        public Moments moments() {
            double pairs = IntStream.rangeClosed(2, line.last())
                    .mapToDouble(q -> q * (q - 1.0) * line.probability(q))
                    .sum();
            return Moments.raw(line.moments().mean() / rate, pairs / (rate * rate))
                    .plus(new Moments(shift, 0));
        }

        @Override
        public double survival(double x) {
            return x < shift ? 1 : mixture(x - shift, line::survival);
        }

        @Override
        public double density(double x) {
            return x < shift ? 0 : rate * mixture(x - shift, line::density);
        }

        @Override
        public double quantile(double p) {
            return shift == 0
                    ? Distribution.super.quantile(p)
                    : shift + new Wait(line, servers, rate, time, 0).quantile(p);
        }

        private double mixture(double x, DoubleUnaryOperator ofLine) {
            double k = Math.floor(x / time) + 1;
            Counts early = BirthDeath.poisson(Math.max(0, rate * (k * time - x)));
            return IntStream.rangeClosed(early.first(), early.last())
                    .mapToDouble(j -> early.probability(j) * ofLine.applyAsDouble(k * servers - j - 1))
                    .sum();
        }
    }
}
