package dev.lindley.analytic.internal.network;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Law;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often each class visits each station, and the metrics that follow once the time per visit is known. */
final class Flows {
    final Network network;
    final List<Station> stations;
    final List<Traffic> traffic;
    /** By class, then station: arrival rates in an open network, visits per cycle in a closed one. */
    final double[][] visits;
    /** Mean service times, likewise; zero where a class does not go. */
    final double[][] service;

    /** The mean time of one visit. */
    @FunctionalInterface
    interface Stay {
        double of(int customerClass, int station);
    }

    Flows(Network network) {
        this.network = network;
        stations = network.stations();
        traffic = network.classNames().stream().map(network::traffic).toList();
        visits = traffic.stream().map(this::solveTraffic).toArray(double[][]::new);
        service = IntStream.range(0, traffic.size())
                .mapToObj(r -> IntStream.range(0, stations.size())
                        .mapToDouble(i -> visits[r][i] > 0
                                ? traffic.get(r).at(i).orElseThrow().service().mean()
                                : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Whether nobody is lost, no speed changes and no batch arrives. */
    static boolean isPlain(Network network) {
        return network.stations().stream()
                .allMatch(s -> (network.isClosed() || s.isLossless())
                        && s.control().isEmpty()
                        && s.classes().stream().allMatch(c -> c.batch().isSingle()));
    }

    static boolean isOrderBlind(Station s) {
        return s.discipline() instanceof Discipline.Standard d
                && (s.classes().size() == 1
                        || (d != Discipline.Standard.PRIORITY && d != Discipline.Standard.PREEMPTIVE));
    }

    int classes() {
        return traffic.size();
    }

    /** The conditions of Baskett, Chandy, Muntz and Palacios: no queueing, or one exponential service for all classes. */
    boolean hasProductForm(int i, int mostPresent) {
        Station s = stations.get(i);
        if (!s.canWait() || s.servers() >= mostPresent) {
            return true;
        }
        List<Law> laws = IntStream.range(0, classes())
                .filter(r -> visits[r][i] > 0)
                .mapToObj(r -> traffic.get(r).at(i).orElseThrow().service())
                .toList();
        return isOrderBlind(s)
                && laws.stream()
                        .allMatch(law -> law.exponentialRate().isPresent()
                                && Math.abs(law.mean() / laws.get(0).mean() - 1) < 1e-12);
    }

    double external(int r, int i) {
        return traffic.get(r)
                .at(i)
                .map(c -> c.offeredRate()
                        .orElseThrow(() ->
                                new NoAnswerException(UNSUPPORTED, "no method covers overflow arrivals to a network")))
                .orElse(0.0);
    }

    /** Fills in every station's, every class's and the end-to-end means. {@code scale} turns a class's visits into rates. */
    Solution.Builder describe(Solution.Builder b, double[] scale, Stay stay, Stay wait) {
        List<String> names = network.classNames();
        Totals whole = new Totals();
        List<Totals> byClass = Stream.generate(Totals::new).limit(classes()).toList();
        for (int i = 0; i < stations.size(); i++) {
            Station s = stations.get(i);
            Totals here = new Totals();
            for (int r = 0; r < classes(); r++) {
                double rate = scale[r] * visits[r][i];
                if (rate > 0) {
                    Totals part = new Totals();
                    for (Totals totals : List.of(part, here, byClass.get(r), whole)) {
                        totals.add(rate, stay.of(r, i), wait.of(r, i), service[r][i]);
                    }
                    if (!names.get(r).isEmpty()) {
                        part.report(b, s.name() + "." + names.get(r), part.rate, s.servers());
                    }
                }
            }
            here.report(b, s.name(), here.rate, s.servers());
        }
        double[] entering = IntStream.range(0, classes())
                .mapToDouble(r -> network.isClosed()
                        ? scale[r]
                        : IntStream.range(0, stations.size())
                                .mapToDouble(i -> external(r, i))
                                .sum())
                .toArray();
        for (int r = 0; r < classes(); r++) {
            byClass.get(r).report(b, names.get(r), entering[r], Station.UNLIMITED);
        }
        whole.report(b, "", Arrays.stream(entering).sum(), Station.UNLIMITED);
        return b;
    }

    /** The traffic equations v = v₀ + vP. In a closed network a return home ends the cycle. */
    private double[] solveTraffic(Traffic routes) {
        int n = stations.size();
        boolean closed = network.isClosed();
        boolean[] reached = routes.reached(closed);
        double[] entries = new double[n];
        double[] exits = new double[n];
        int home = routes.home();
        Matrix moves = Matrix.of(n, n, to -> {
            for (int i = 0; i < n; i++) {
                entries[i] = closed ? i == home ? 1 : 0 : external(traffic.indexOf(routes), i);
                exits[i] = !reached[i] ? 1 : closed ? routes.probability(i, home) : routes.exit(i);
                for (int j = 0; j < n && reached[i]; j++) {
                    to.add(i, j, closed && j == home ? 0 : routes.probability(i, j));
                }
            }
        });
        double[] solved = Matrix.row(entries).times(moves.timeBefore(exits)).toArray();
        return IntStream.range(0, n)
                .mapToDouble(i -> reached[i] ? solved[i] : 0)
                .toArray();
    }

    private static final class Totals {
        private double rate;
        private double present;
        private double waiting;
        private double busy;

        void add(double flow, double stay, double wait, double service) {
            rate += flow;
            present += flow * stay;
            waiting += flow * wait;
            busy += flow * service;
        }

        void report(Solution.Builder b, String scope, double throughput, int servers) {
            b.value(L.in(scope), present)
                    .value(LQ.in(scope), waiting)
                    .value(W.in(scope), present / throughput)
                    .value(WQ.in(scope), waiting / throughput)
                    .value(THROUGHPUT.in(scope), throughput)
                    .value(ARRIVAL_RATE.in(scope), throughput)
                    .value(P_LOSS.in(scope), 0);
            if (servers != Station.UNLIMITED) {
                b.value(UTILIZATION.in(scope), busy / servers);
            }
        }
    }
}
