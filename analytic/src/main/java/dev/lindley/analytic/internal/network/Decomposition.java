package dev.lindley.analytic.internal.network;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static dev.lindley.model.internal.Feature.OPEN_NETWORK;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.station.MissingMoment;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two-moment decomposition after Whitt, "The Queueing Network Analyzer". Squared coefficients of variation merge by
 * rate, split as pc² + 1 − p and depart as 1 + (1 − ρ²)(cₐ² − 1) + ρ²(cₛ² − 1)/√c; each wait is that of M/M/c times
 * (cₐ² + cₛ²)/2.
 */
public final class Decomposition {
    public static final Procedure<Network> PROCEDURE = ProductForm.orderBlind(OPEN_NETWORK)
            .given(Condition.atEachStation(LawFamily.FINITE_VARIANCE.gaps()))
            .solvedBy(network -> new Decomposition(new Visits(network)).solution());

    private final Visits visits;
    private final OpenStations stations;
    /** The stations with a line whose service has no variance. */
    private final Map<Integer, MissingMoment> heavyTailed = new LinkedHashMap<>();

    private Decomposition(Visits visits) {
        this.visits = visits;
        stations = new OpenStations(visits);
        for (int i = 0; i < visits.stations(); i++) {
            Optional<MissingMoment> missing = MissingMoment.among(visits.customersAt(i), 2);
            if (visits.station(i).canWait() && missing.isPresent()) {
                heavyTailed.put(i, missing.get());
            }
        }
    }

    private Solution solution() {
        Solution.Builder solution =
                Solution.builder(visits.network(), "two-moment decomposition").approximate();
        declareHeavyTails(solution);
        double[] service = IntStream.range(0, visits.stations())
                .mapToDouble(this::serviceVariation)
                .toArray();
        double[] arrivals = arrivalVariation(service);
        return stations.addMeans(solution, i -> (arrivals[i] + service[i]) / 2).build();
    }

    /**
     * Service without a variance makes the mean wait at one server infinite. At several servers, and in the lines further
     * on, the wait may be finite or not, and two moments cannot tell.
     */
    private void declareHeavyTails(Solution.Builder solution) {
        heavyTailed.forEach((i, missing) -> {
            if (visits.station(i).servers() == 1) {
                meansThrough(i).forEach(mean -> missing.makesInfinite(solution, mean));
            }
        });
        BitSet seen = new BitSet();
        heavyTailed.forEach((i, missing) -> reachedFrom(i, seen).stream()
                .filter(later -> visits.station(later).canWait())
                .flatMap(this::meansThrough)
                .forEach(mean ->
                        missing.refuses(solution, mean, UNSUPPORTED, "cannot be approximated from two moments")));
    }

    private Stream<Metric> meansThrough(int i) {
        return NetworkMetrics.scopesThrough(visits, i)
                .flatMap(scope -> Stream.of(L, LQ, W, WQ).map(mean -> mean.in(scope)));
    }

    /** A station and those that its customers go on to, as far as they have not been seen before. */
    private List<Integer> reachedFrom(int start, BitSet seen) {
        List<Integer> reached = new ArrayList<>(List.of(start));
        seen.set(start);
        for (int at = 0; at < reached.size(); at++) {
            for (int to = 0; to < visits.stations(); to++) {
                if (!seen.get(to) && visits.between(reached.get(at), to) > 0) {
                    seen.set(to);
                    reached.add(to);
                }
            }
        }
        return reached;
    }

    /**
     * A shared processor passes a Poisson stream on as one, as exponential service does. The value for a heavy tail only
     * keeps the equations finite: nothing that depends on it is given out.
     */
    private double serviceVariation(int i) {
        if (!visits.station(i).canWait() || heavyTailed.containsKey(i)) {
            return 1;
        }
        double second = visits.overClasses(r -> visits.of(r, i)
                * visits.customers(r, i)
                        .map(customers -> Laws.moment(customers.service(), 2))
                        .orElse(0.0));
        return Math.max(0, second * stations.rate(i) / Math.pow(stations.load(i), 2) - 1);
    }

    /** Solves the linear equations for cₐ² − 1. */
    private double[] arrivalVariation(double[] service) {
        int size = visits.stations();
        double[] given =
                IntStream.range(0, size).mapToDouble(this::externalExcess).toArray();
        Matrix passed = Matrix.of(size, size, entries -> {
            for (int from = 0; from < size; from++) {
                int servers = visits.station(from).servers();
                double busy = Math.pow(stations.load(from) / servers, 2);
                for (int to = 0; to < size; to++) {
                    double flow = visits.between(from, to);
                    double weight = flow / stations.rate(to) * flow / stations.rate(from);
                    given[to] += weight * busy * (service[from] - 1) / Math.sqrt(servers);
                    entries.add(from, to, -weight * (1 - busy));
                }
            }
        });
        double[] excess = Matrix.row(given)
                .times(Matrix.identity(size).plus(passed).inverse())
                .toArray();
        return Arrays.stream(excess).map(x -> Math.max(0, 1 + x)).toArray();
    }

    /** c² − 1 of the arrivals from outside, weighted by their share of all at the station. */
    private double externalExcess(int i) {
        return visits.customersAt(i).stream()
                        .flatMap(customers -> Stream.ofNullable(customers.arrivals()))
                        .map(arrivals -> Laws.moments(arrivals.gaps().orElseThrow()))
                        .mapToDouble(gap -> (Math.pow(gap.sd() / gap.mean(), 2) - 1) / gap.mean())
                        .sum()
                / stations.rate(i);
    }
}
