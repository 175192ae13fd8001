package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How often each class visits each station, and for how long it is served there. Both are numbered in their order. */
final class Visits {
    private final Network network;
    private final List<Traffic> traffic;
    /** By class, then station. */
    private final double[][] visits;

    Visits(Network network) {
        this.network = network;
        traffic = network.classNames().stream().map(network::traffic).toList();
        visits = IntStream.range(0, traffic.size()).mapToObj(this::solveTraffic).toArray(double[][]::new);
    }

    Network network() {
        return network;
    }

    int classes() {
        return traffic.size();
    }

    int stations() {
        return network.stations().size();
    }

    Station station(int i) {
        return network.stations().get(i);
    }

    /** The arrival rate of class r at station i in an open network; its visits per cycle in a closed one. */
    double of(int r, int i) {
        return visits[r][i];
    }

    /** The class as the station serves it; empty if it never comes. */
    Optional<CustomerClass> customers(int r, int i) {
        return traffic.get(r).at(i).filter(customers -> visits[r][i] > 0);
    }

    /** The classes that come to a station. */
    List<CustomerClass> customersAt(int i) {
        return IntStream.range(0, classes())
                .boxed()
                .flatMap(r -> customers(r, i).stream())
                .toList();
    }

    /** Zero where the class does not go. */
    double meanService(int r, int i) {
        return customers(r, i).map(customers -> customers.service().mean()).orElse(0.0);
    }

    /** Visits times mean service: a load in an open network. */
    double demand(int r, int i) {
        return visits[r][i] * meanService(r, i);
    }

    /** The rate of arrivals from outside. */
    double external(int r, int i) {
        return traffic.get(r)
                .at(i)
                .map(customers -> customers.offeredRate().orElseThrow())
                .orElse(0.0);
    }

    /** The visits of all classes that go straight from one station to another. */
    double between(int from, int to) {
        double sum = 0;
        for (int r = 0; r < classes(); r++) {
            sum += visits[r][from] * traffic.get(r).probability(from, to);
        }
        return sum;
    }

    double overClasses(IntToDoubleFunction term) {
        return IntStream.range(0, classes()).mapToDouble(term).sum();
    }

    /** The traffic equations v = v₀ + vP. In a closed network a cycle begins at home, and a return there ends it. */
    private double[] solveTraffic(int r) {
        Traffic routes = traffic.get(r);
        boolean closed = network.isClosed();
        boolean[] reached = routes.reached(closed);
        int home = routes.home();
        double[] entries = new double[stations()];
        double[] exits = new double[stations()];
        for (int i = 0; i < stations(); i++) {
            entries[i] = external(r, i);
            double leaving = closed ? routes.probability(i, home) : routes.exit(i);
            exits[i] = reached[i] ? leaving : 1;
        }
        if (closed) {
            entries[home] = 1;
        }
        Matrix moves = Matrix.of(stations(), stations(), to -> {
            for (int i = 0; i < stations(); i++) {
                for (int j = 0; j < stations() && reached[i]; j++) {
                    to.add(i, j, closed && j == home ? 0 : routes.probability(i, j));
                }
            }
        });
        double[] solved = Matrix.row(entries).times(moves.timeBefore(exits)).toArray();
        double[] own = IntStream.range(0, stations())
                .mapToDouble(i -> reached[i] ? solved[i] : 0)
                .toArray();
        requireBalance(routes, own, i -> external(r, i));
        return own;
    }

    /** What leaves a station has come from outside or by some route, in a closed network too. */
    static void requireBalance(Traffic routes, double[] visits, IntToDoubleFunction external) {
        for (int to = 0; to < visits.length; to++) {
            double arriving = external.applyAsDouble(to);
            for (int from = 0; from < visits.length; from++) {
                arriving += visits[from] * routes.probability(from, to);
            }
            Residual.requireSmall("a traffic equation", visits[to], arriving);
        }
    }
}
