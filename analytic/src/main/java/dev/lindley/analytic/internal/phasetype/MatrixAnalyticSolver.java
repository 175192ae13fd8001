package dev.lindley.analytic.internal.phasetype;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Station;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** MAP/PH/c with batches, and finite or unlimited room. */
public final class MatrixAnalyticSolver {
    public static final Procedure<Station> PROCEDURE = PhaseStation.COVERAGE.solvedBy(MatrixAnalyticSolver::solve);

    private final Station station;
    private final PhaseStation process;
    private final QuasiBirthDeath chain;
    private final int servers;

    private MatrixAnalyticSolver(Station station, PhaseStation process, int room) {
        this.station = station;
        this.process = process;
        servers = station.servers();
        boolean unlimited = room == Station.UNLIMITED;
        int top = unlimited ? servers : room;
        Limits.states(top);
        double entries = 0;
        double operations = unlimited ? 200 * Math.pow(process.phases(top), 3) : 0;
        for (int n = 0; n <= top; n++) {
            entries += 20 + Math.pow(process.phases(n), 2);
            operations += 6 * Math.pow(process.phases(n), 3);
        }
        Limits.states(entries);
        Limits.operations(operations);
        Supplier<QuasiBirthDeath.Blocks> repeating = Lazy.of(() -> process.blocks(servers + 1, false));
        IntFunction<QuasiBirthDeath.Blocks> blocks =
                n -> n > servers && n < room && station.population() == Station.UNLIMITED
                        ? repeating.get()
                        : process.blocks(n, n == room);
        chain = unlimited ? QuasiBirthDeath.unlimited(blocks, top) : QuasiBirthDeath.finite(blocks, top);
    }

    private static Solution solve(Station station) {
        PhaseStation process = new PhaseStation(station);
        if (station.servers() != Station.UNLIMITED || station.room() != Station.UNLIMITED) {
            return new MatrixAnalyticSolver(station, process, station.room()).solution();
        }
        // Infinitely many servers are as many as are ever in use.
        for (int room = 16; ; room += room / 2) {
            MatrixAnalyticSolver truncated = new MatrixAnalyticSolver(station, process, room);
            if (truncated.chain.level(room).sum() <= 1e-16 * Math.min(1, truncated.total(1, process::realTime))) {
                return truncated.solution();
            }
        }
    }

    private Solution solution() {
        double time = total(0, process::realTime);
        double offered = total(0, process::customerRates);
        StationMetrics.requireOverflow(offered / time * station.service().mean());
        double refused = station.capacity() == chain.top() ? total(chain.top(), process::customerRates) : 0;
        double admitted = refused == 0 ? offered : arrivingBelowTop(0);
        Solution.Builder solution = Solution.builder(station, "matrix-analytic (MAP/PH/c)")
                .value(ARRIVAL_RATE, offered / time)
                .value(P_LOSS, refused / offered)
                .distribution(L_ARRIVAL, () -> chain.levels(process::instantRates));
        StationMetrics.addNumber(solution, station, () -> chain.levels(process::realTime));
        if (station.canWait()) {
            addWaits(solution, admitted);
        } else {
            StationMetrics.addNoWaiting(solution, station);
        }
        return StationMetrics.finish(solution, station, admitted / time);
    }

    private void addWaits(Solution.Builder solution, double admitted) {
        PhaseLaw service = PhaseLaw.of(station.service()).orElseThrow();
        if (chain.ratio().isPresent()) {
            Supplier<Uniformized> wait = Lazy.of(() -> GeometricWait.of(
                    chain,
                    process.customerRatesByMix(servers).times(1 / admitted),
                    process.service.changes(servers),
                    process.service.replacements(servers)));
            solution.value(P_WAIT, total(servers, process::customerRates) / admitted)
                    .distribution(WQ, wait)
                    .distribution(W, () -> wait.get().plus(service));
        } else {
            Supplier<PhaseLaw> wait = Lazy.of(() -> finiteWait(admitted));
            solution.value(P_WAIT, arrivingBelowTop(servers) / admitted)
                    .distribution(WQ, wait)
                    .distribution(W, () -> wait.get().plus(service));
        }
    }

    /** The flow of customers who find at least so many present, and room. */
    private double arrivingBelowTop(int least) {
        return IntStream.range(least, chain.top())
                .mapToDouble(n -> chain.level(n).times(process.customerRates(n)).sum())
                .sum();
    }

    /** Σ π(n) · weights(n) over the levels from {@code least} up. */
    private double total(int least, IntFunction<Matrix> weights) {
        return IntStream.rangeClosed(least, chain.top())
                .mapToDouble(n -> (n == chain.top() ? chain.fromTop() : chain.level(n))
                        .times(weights.apply(n))
                        .sum())
                .sum();
    }

    /** While a customer waits, all servers are busy; its state is its place in the line and their mix of phases. */
    private PhaseLaw finiteWait(double admitted) {
        Matrix changes = process.service.changes(servers);
        Matrix replacements = process.service.replacements(servers);
        int mixes = changes.rows();
        Chain places = new Chain(Limits.states((double) mixes * (chain.top() - servers)));
        double[] initial = new double[places.states()];
        for (int n = servers; n < chain.top(); n++) {
            int here = (n - servers) * mixes;
            System.arraycopy(
                    chain.level(n)
                            .times(process.customerRatesByMix(n))
                            .times(1 / admitted)
                            .toArray(),
                    0,
                    initial,
                    here,
                    mixes);
            changes.forEachPositive((i, j, rate) -> places.rate(here + i, here + j, rate));
            replacements.forEachPositive((i, j, rate) -> {
                if (here == 0) {
                    places.exit(i, rate);
                } else {
                    places.rate(here + i, here - mixes + j, rate);
                }
            });
        }

        return new PhaseLaw(initial, places);
    }
}
