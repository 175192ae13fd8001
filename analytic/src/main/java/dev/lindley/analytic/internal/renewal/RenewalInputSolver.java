package dev.lindley.analytic.internal.renewal;

import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.analytic.internal.station.GeometricTail;
import dev.lindley.analytic.internal.station.StationMetrics;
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
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * GI/M/c, and so Er/M/1, by the chain at arrivals (Kendall). From c − 1 on its probabilities fall geometrically with
 * the root σ of σ = E[exp(−cμ(1 − σ)X)]; those below follow from the flow across each cut.
 */
public final class RenewalInputSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .handling(SEVERAL_SERVERS)
            .given(LawFamily.EXPONENTIAL.service())
            .solvedBy(station ->
                    new RenewalInputSolver(station, station.arrivals().gaps().orElseThrow()).solution(station));

    /** The transform keeps its digits down to here. A heavy tail of gaps can put 1 − σ lower still. */
    private static final double LEAST_HAZARD = 1e-40;
    /** A change of the root by this share must change its equation by more than {@link #ROUNDING}. */
    private static final double ROOT_TOLERANCE = 1e-5;

    private static final double ROUNDING = 5e-16;

    private final int servers;
    private final double capacity;
    private final double meanGap;
    private final Quadrature gap;
    /** 1 − σ, which is found directly so that heavy traffic loses no digits. */
    private final double hazard;
    /** Ticks at rate cμ during one gap; each is a departure with probability busy / c. */
    private final Supplier<Ticks> ticks;

    private RenewalInputSolver(Station station, Law gaps) {
        servers = station.servers();
        capacity = servers / station.service().mean();
        meanGap = gaps.mean();
        gap = new Quadrature(gaps);
        hazard = hazard(gap, capacity);
        if (servers > 1 && 1 - hazard < 1e-6) {
            throw new NoAnswerException(
                    INACCURATE, "the load is too light for the chain at arrivals to be solved accurately");
        }
        ticks = Lazy.of(() -> Ticks.during(gap, capacity, servers, hazard));
    }

    private static double hazard(Quadrature gap, double capacity) {
        if (gap.transformDeficit(capacity) >= 1) {
            return 1;
        }
        DoubleUnaryOperator surplus = h -> gap.transformDeficit(capacity * h) / h - 1;
        double root = Roots.between("the root of GI/M/c", surplus, LEAST_HAZARD, 1);
        Residual.requireSmall("the equation of the root", gap.transformDeficit(capacity * root), root);
        // Near a load of 1 the equation is so flat that a wrong root would satisfy it too.
        if (!(surplus.applyAsDouble(root * (1 - ROOT_TOLERANCE)) > ROUNDING)) {
            throw new NoAnswerException(
                    INACCURATE, "the load is so near 1 that the root of GI/M/c is lost in rounding");
        }
        return root;
    }

    private Solution solution(Station station) {
        Counts found = servers == 1 ? foundAtOneServer() : found();
        double load = 1 / (meanGap * capacity);
        // Upward and downward crossings balance: min(n, c) μ p(n) = λ π(n − 1).
        double[] p = new double[found.last() + 2];
        for (int n = 1; n < p.length; n++) {
            p[n] = load * servers / Math.min(n, servers) * found.probability(n - 1);
        }
        p[0] = servers == 1 ? 1 - load : empty(found, Arrays.stream(p).sum() + p[servers] * (1 - hazard) / hazard);
        Solution.Builder solution = Solution.builder(station, "embedded chain at arrivals (GI/M/c)")
                .distribution(L_ARRIVAL, () -> found)
                .value(P_WAIT, found.survival(servers - 1));
        StationMetrics.addNumber(solution, station, () -> Counts.of(0, p, hazard));
        Uniformized wait = Uniformized.stages(found, servers - 1, capacity);
        solution.distribution(WQ, () -> wait)
                .distribution(W, () -> wait.plus(PhaseLaw.of(station.service()).orElseThrow()));
        return StationMetrics.finish(solution, station, 1 / meanGap);
    }

    /** The share of time empty, by two routes that agree only if the root and the chain at arrivals are both right. */
    private double empty(Counts found, double occupied) {
        double direct = emptyShare(found);
        Residual.requireSmall("the sum of the probabilities", direct + occupied, 1);
        return 1 - occupied > 1e-4 ? 1 - occupied : direct;
    }

    /** In light traffic σ is taken from its equation, as the chance of no tick in a gap, since 1 − hazard has lost its digits. */
    private Counts foundAtOneServer() {
        int terms = GeometricTail.explicitTerms(1 - hazard);
        double root = terms == 0 ? 1 - hazard : gap.transform(capacity * hazard);
        return Counts.of(
                0,
                IntStream.rangeClosed(0, terms)
                        .mapToDouble(n -> Math.pow(root, n))
                        .toArray(),
                hazard);
    }

    private Counts found() {
        Limits.operations(2.0 * servers * servers * ticks.get().counts().last());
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
        Counts counts = ticks.get().counts();
        double[] state = start.clone();
        double[] end = new double[state.length];
        for (int k = 0; k <= counts.last(); k++) {
            double weight = counts.probability(k);
            for (int n = 0; n < state.length; n++) {
                end[n] += weight * state[n];
            }
            if (k < counts.last()) {
                tick(state, tailRatio);
            }
        }
        // Ticks beyond the table drain the occupied states into the empty one, each by the share 1 − σ.
        double draining = ticks.get().draining();
        end[0] += draining * state[1] / servers;
        for (int n = 1; n < state.length; n++) {
            end[n] -= draining * hazard * state[n];
        }
        return end;
    }

    /** The time for which a gap leaves the system empty, as a sum of positive terms, for when 1 − Σp would cancel. */
    private double emptyShare(Counts found) {
        Counts counts = ticks.get().counts();
        double[] state = IntStream.rangeClosed(0, servers)
                .mapToDouble(n -> found.probability(n - 1))
                .toArray();
        double empty = 0;
        for (int k = 0; k < counts.last(); k++) {
            empty += counts.survival(k) * state[0];
            tick(state, 1 - hazard);
        }
        double later = ticks.get().excess() * state[0] + ticks.get().drained() * state[1] / servers;
        return (empty + later) / (capacity * meanGap);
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
