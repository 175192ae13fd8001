package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Arrivals;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Open networks, solved station by station. */
final class OpenNetwork {
    private final Flows flows;
    private final int size;
    private final double[] rates;
    private final double[] loads;
    /** Each station as an M/M/c queue with its own load. */
    private final List<Counts> markovian = new ArrayList<>();

    private OpenNetwork(Flows flows) {
        this.flows = flows;
        size = flows.stations.size();
        rates = IntStream.range(0, size)
                .mapToDouble(i -> overClasses(r -> flows.visits[r][i]))
                .toArray();
        loads = IntStream.range(0, size)
                .mapToDouble(i -> overClasses(r -> flows.visits[r][i] * flows.service[r][i]))
                .toArray();
        for (int i = 0; i < size; i++) {
            double load = loads[i];
            int c = flows.stations.get(i).servers();
            markovian.add(
                    c == Station.UNLIMITED
                            ? BirthDeath.poisson(load)
                            : BirthDeath.stationary(n -> load / (n + 1.0), c, 1 - load / c));
        }
    }

    /** Jackson's theorem, and its extension to classes by Baskett, Chandy, Muntz and Palacios: the stations are independent. */
    static Optional<Solution> productForm(Flows flows) {
        boolean poisson = flows.stations.stream()
                .flatMap(s -> s.classes().stream())
                .allMatch(
                        c -> c.arrivals() == null || c.arrivals().poissonRate().isPresent());
        if (!poisson
                || !IntStream.range(0, flows.stations.size())
                        .allMatch(i -> flows.hasProductForm(i, Station.UNLIMITED))) {
            return Optional.empty();
        }
        OpenNetwork open = new OpenNetwork(flows);
        Solution.Builder b = open.describe(Solution.builder(flows.network, "product form (Jackson, BCMP)"), i -> 1);
        for (int i = 0; i < open.size; i++) {
            Counts number = open.markovian.get(i);
            String name = flows.stations.get(i).name();
            b.distribution(Metric.L.in(name), () -> number).value(Metric.P_EMPTY.in(name), number.probability(0));
        }
        return Optional.of(b.value(
                        Metric.L.sd(),
                        Math.sqrt(open.markovian.stream()
                                .mapToDouble(n -> n.moments().variance())
                                .sum()))
                .build());
    }

    /**
     * Two-moment decomposition after Whitt, "The Queueing Network Analyzer". Squared coefficients of variation merge by
     * rate, split as pc² + 1 − p and depart as 1 + (1 − ρ²)(cₐ² − 1) + ρ²(cₛ² − 1)/√c; each wait is that of M/M/c times
     * (cₐ² + cₛ²)/2.
     */
    static Optional<Solution> decomposition(Flows flows) {
        boolean renewal = flows.stations.stream()
                .flatMap(s -> s.classes().stream())
                .allMatch(c -> c.arrivals() == null || c.arrivals().gaps().isPresent());
        if (!renewal || !flows.stations.stream().allMatch(Flows::isOrderBlind)) {
            return Optional.empty();
        }
        OpenNetwork open = new OpenNetwork(flows);
        double[] service = IntStream.range(0, open.size)
                .mapToDouble(open::serviceVariation)
                .toArray();
        double[] arrivals = open.arrivalVariation(service);
        return Optional.of(open.describe(
                        Solution.builder(flows.network, "two-moment decomposition")
                                .approximate(),
                        i -> (arrivals[i] + service[i]) / 2)
                .build());
    }

    private Solution.Builder describe(Solution.Builder b, IntToDoubleFunction variability) {
        double[] excess = IntStream.range(0, size)
                .mapToDouble(i -> flows.stations.get(i).servers() == Station.UNLIMITED
                        ? 0
                        : markovian.get(i).excess(flows.stations.get(i).servers()))
                .toArray();
        Flows.Stay wait =
                (r, i) -> flows.stations.get(i).canWait() ? variability.applyAsDouble(i) * excess[i] / rates[i] : 0;
        Flows.Stay stay = (r, i) -> flows.stations.get(i).canWait()
                ? wait.of(r, i) + flows.service[r][i]
                : flows.service[r][i] * (1 + excess[i] / loads[i]);
        return flows.describe(
                b, DoubleStream.generate(() -> 1).limit(flows.classes()).toArray(), stay, wait);
    }

    /** A shared processor passes a Poisson stream on as one, as exponential service does. */
    private double serviceVariation(int i) {
        if (!flows.stations.get(i).canWait()) {
            return 1;
        }
        double second = overClasses(r -> flows.visits[r][i] > 0
                ? flows.visits[r][i]
                        * Laws.moment(flows.traffic.get(r).at(i).orElseThrow().service(), 2)
                : 0);
        return second * rates[i] / (loads[i] * loads[i]) - 1;
    }

    /** The linear equations for cₐ² − 1. */
    private double[] arrivalVariation(double[] service) {
        double[] given = new double[size];
        Matrix passed = Matrix.of(size, size, to -> {
            for (int from = 0; from < size; from++) {
                int i = from;
                int c = flows.stations.get(i).servers();
                double busy = Math.pow(loads[i] / c, 2);
                given[i] += overClasses(r -> flows.traffic
                                .get(r)
                                .at(i)
                                .map(CustomerClass::arrivals)
                                .flatMap(Arrivals::gaps)
                                .map(Laws::moments)
                                .map(gap -> (gap.variance() / (gap.mean() * gap.mean()) - 1) / gap.mean())
                                .orElse(0.0))
                        / rates[i];
                for (int j = 0; j < size; j++) {
                    double flow = 0;
                    for (int r = 0; r < flows.classes(); r++) {
                        flow += flows.visits[r][i] * flows.traffic.get(r).probability(i, j);
                    }
                    double weight = flow / rates[j] * flow / rates[i];
                    given[j] += weight * busy * (service[i] - 1) / Math.sqrt(c);
                    to.add(i, j, -weight * (1 - busy));
                }
            }
        });
        return Arrays.stream(Matrix.row(given)
                        .times(Matrix.identity(size).plus(passed).inverse())
                        .toArray())
                .map(x -> Math.max(0, 1 + x))
                .toArray();
    }

    private double overClasses(IntToDoubleFunction term) {
        return IntStream.range(0, flows.classes()).mapToDouble(term).sum();
    }
}
