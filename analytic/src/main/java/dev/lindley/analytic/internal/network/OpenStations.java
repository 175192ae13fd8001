package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.internal.station.GeometricTail;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The stations of an open network, each as an M/M/c queue with its own load. */
final class OpenStations {
    private final Visits visits;
    private final double[] rates;
    private final double[] loads;
    private final List<Counts> numbers;

    OpenStations(Visits visits) {
        this.visits = visits;
        rates = byStation(i -> visits.overClasses(r -> visits.of(r, i)));
        loads = byStation(i -> visits.overClasses(r -> visits.demand(r, i)));
        numbers = IntStream.range(0, visits.stations())
                .mapToObj(i -> markovian(loads[i], visits.station(i).servers()))
                .toList();
    }

    double rate(int i) {
        return rates[i];
    }

    double load(int i) {
        return loads[i];
    }

    Counts number(int i) {
        return numbers.get(i);
    }

    /** Adds the means, with each station's wait that of M/M/c times a factor. */
    Solution.Builder addMeans(Solution.Builder solution, IntToDoubleFunction variability) {
        double[] beyondServers = byStation(i -> {
            int servers = visits.station(i).servers();
            return servers == Station.UNLIMITED ? 0 : numbers.get(i).excess(servers);
        });
        return NetworkMetrics.add(solution, visits, r -> 1, new NetworkMetrics.VisitTimes() {
            @Override
            public double waiting(int r, int i) {
                return visits.station(i).canWait() ? variability.applyAsDouble(i) * beyondServers[i] / rates[i] : 0;
            }

            /** A shared processor stretches every service alike. */
            @Override
            public double stay(int r, int i) {
                double service = visits.meanService(r, i);
                return visits.station(i).canWait()
                        ? waiting(r, i) + service
                        : service * (1 + beyondServers[i] / loads[i]);
            }
        });
    }

    private double[] byStation(IntToDoubleFunction value) {
        return IntStream.range(0, visits.stations()).mapToDouble(value).toArray();
    }

    private static Counts markovian(double load, int servers) {
        if (servers == Station.UNLIMITED) {
            return BirthDeath.poisson(load);
        }
        int top = (int) Math.min(Integer.MAX_VALUE - 1, (long) servers + GeometricTail.explicitTerms(load / servers));
        return BirthDeath.stationary(n -> load / Math.min(n + 1.0, servers), top, 1 - load / servers);
    }
}
