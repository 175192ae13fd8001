package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * GI/M/c, and so Er/M/1, by the chain at arrivals (Kendall). From c − 1 on its probabilities fall geometrically with
 * the root σ of σ = E[exp(−cμ(1 − σ)X)]; those below follow from the flow across each cut.
 */
final class RenewalInputSolver {
    private final int servers;
    private final double capacity;
    private final double meanGap;
    private final Quadrature gap;
    /** 1 − σ, which is found directly so that heavy traffic loses no digits. */
    private final double hazard;
    /** Ticks at rate cμ during one gap; each is a departure with probability busy / c. */
    private final Supplier<Counts> ticks;

    private RenewalInputSolver(Station s, Law gaps) {
        servers = s.servers();
        capacity = servers / s.service().mean();
        meanGap = gaps.mean();
        gap = new Quadrature(gaps);
        hazard = gap.transformDeficit(capacity) >= 1
                ? 1
                : new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                        .solve(1000, h -> gap.transformDeficit(capacity * h) / h - 1, 1e-40, 1);
        if (servers > 1 && 1 - hazard < 1e-6) {
            throw new NoAnswerException(
                    INACCURATE, "the load is too light for the chain at arrivals to be solved accurately");
        }
        ticks = Lazy.of(() -> gap.events(capacity, Limits.states(45.0 * servers + 45 / hazard)));
    }

    static Optional<Solution> solve(Station s) {
        Optional<Law> gaps = s.arrivals()
                .gaps()
                .filter(law -> StationSolution.isClassical(s)
                        && s.service().exponentialRate().isPresent());
        return gaps.flatMap(law -> new RenewalInputSolver(s, law).solution(s));
    }

    private Optional<Solution> solution(Station s) {
        Counts found = servers == 1 ? Counts.of(0, new double[] {1}, hazard) : found();
        double load = 1 / (meanGap * capacity);
        // Upward and downward crossings balance: min(n, c) μ p(n) = λ π(n − 1).
        double[] p = new double[servers + 1];
        for (int n = 1; n <= servers; n++) {
            p[n] = load * servers / n * found.probability(n - 1);
        }
        double busy = Arrays.stream(p).sum() + p[servers] * (1 - hazard) / hazard;
        p[0] = servers == 1 ? 1 - load : 1 - busy > 1e-4 ? 1 - busy : emptyShare(found);
        Solution.Builder b = Solution.builder(s, "embedded chain at arrivals (GI/M/c)")
                .distribution(L_ARRIVAL, () -> found)
                .value(P_WAIT, found.survival(servers - 1));
        StationSolution.addNumber(b, s, () -> Counts.of(0, p, hazard));
        Uniformized wait = Uniformized.stages(found, servers - 1, capacity);
        b.distribution(WQ, () -> wait)
                .distribution(W, () -> wait.plus(PhaseLaw.of(s.service()).orElseThrow()));
        return StationSolution.finish(b, s, 1 / meanGap);
    }

    private Counts found() {
        Limits.operations(2.0 * servers * servers * ticks.get().last());
        double[] weights = new double[servers];
        weights[servers - 1] = 1;
        double[] start = new double[servers + 1];
        start[servers] = 1;
        // What lands on each state at the next arrival, from the states whose weight is known.
        double[] landing = afterGap(start, 1 - hazard);
        for (int j = servers - 2; j >= 0; j--) {
            double[] unit = new double[j + 2];
            unit[j + 1] = 1;
            double[] row = afterGap(unit, 0);
            weights[j] = Arrays.stream(landing, 0, j + 1).sum() / row[j + 1];
            double scale = Math.max(1, weights[j]);
            for (int i = 0; i < servers; i++) {
                landing[i] = (landing[i] + (i < row.length ? weights[j] * row[i] : 0)) / scale;
            }
            for (int i = j; i < servers; i++) {
                weights[i] /= scale;
            }
        }
        return Counts.of(0, weights, hazard);
    }

    private double[] afterGap(double[] start, double tailRatio) {
        Counts counts = ticks.get();
        double[] state = start.clone();
        double[] end = new double[state.length];
        for (int k = 0; k <= counts.last(); k++) {
            double weight = counts.probability(k);
            for (int n = 0; n < state.length; n++) {
                end[n] += weight * state[n];
            }
            tick(state, tailRatio);
        }
        return end;
    }

    /** The time for which a gap leaves the system empty, as a sum of positive terms, for when 1 − Σp would cancel. */
    private double emptyShare(Counts found) {
        Counts counts = ticks.get();
        double[] state = IntStream.rangeClosed(0, servers)
                .mapToDouble(n -> found.probability(n - 1))
                .toArray();
        double empty = 0;
        for (int k = 0; k < counts.last(); k++) {
            empty += counts.survival(k) * state[0];
            tick(state, 1 - hazard);
        }
        double lumped = counts.probability(counts.last()) > 1e-25
                ? Math.max(0, capacity * meanGap - counts.moments().mean()) * state[0]
                : 0;
        return (empty + lumped) / (capacity * meanGap);
    }

    /** One tick of the death process. Above the last state lies a geometric tail with this ratio, which stays geometric. */
    private void tick(double[] state, double tailRatio) {
        int last = state.length - 1;
        for (int n = 0; n <= last; n++) {
            double next = state[n] * (servers - n) / servers
                    + (n < last ? state[n + 1] * (n + 1) / servers : state[n] * tailRatio);
            state[n] = next < 1e-300 ? 0 : next;
        }
    }
}
