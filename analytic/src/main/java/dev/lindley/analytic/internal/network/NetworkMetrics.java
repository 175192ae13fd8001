package dev.lindley.analytic.internal.network;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every station's, every class's and the end-to-end means, which follow by Little's law from the time of one visit. */
final class NetworkMetrics {
    /** The means of one visit of class r to station i. Under processor sharing the stay is longer than wait plus service. */
    interface VisitTimes {
        double stay(int r, int i);

        double waiting(int r, int i);
    }

    private NetworkMetrics() {}

    /** @param cycleRates by class, what turns its visits into rates: its cycles per unit time, or 1 in an open network */
    static Solution.Builder add(
            Solution.Builder solution, Visits visits, IntToDoubleFunction cycleRates, VisitTimes times) {
        List<String> names = visits.network().classNames();
        Totals whole = new Totals();
        List<Totals> byClass =
                Stream.generate(Totals::new).limit(visits.classes()).toList();
        for (int i = 0; i < visits.stations(); i++) {
            Station station = visits.station(i);
            Totals here = new Totals();
            for (int r = 0; r < visits.classes(); r++) {
                double rate = cycleRates.applyAsDouble(r) * visits.of(r, i);
                if (rate > 0) {
                    Totals part = new Totals();
                    for (Totals totals : List.of(part, here, byClass.get(r), whole)) {
                        totals.add(rate, times.stay(r, i), times.waiting(r, i), visits.meanService(r, i));
                    }
                    if (!names.get(r).isEmpty()) {
                        part.reportAt(station, solution, station.name() + "." + names.get(r));
                    }
                }
            }
            here.reportAt(station, solution, station.name());
        }
        IntToDoubleFunction entering = visits.network().isClosed()
                ? cycleRates
                : r -> IntStream.range(0, visits.stations())
                        .mapToDouble(i -> visits.external(r, i))
                        .sum();
        for (int r = 0; r < visits.classes(); r++) {
            byClass.get(r).report(solution, names.get(r), entering.applyAsDouble(r));
        }
        whole.report(solution, "", visits.overClasses(entering));
        return solution;
    }

    /** The scopes whose means take in the time spent at a station. */
    static Stream<String> scopesThrough(Visits visits, int i) {
        String station = visits.station(i).name();
        Stream<String> ofClasses = visits.customersAt(i).stream()
                .map(CustomerClass::name)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Stream.of(name, station + "." + name));
        return Stream.concat(Stream.of("", station), ofClasses);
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

        void reportAt(Station station, Solution.Builder solution, String scope) {
            report(solution, scope, rate);
            if (station.servers() != Station.UNLIMITED) {
                solution.value(UTILIZATION.in(scope), busy / station.servers());
            }
        }

        void report(Solution.Builder solution, String scope, double throughput) {
            solution.value(L.in(scope), present)
                    .value(LQ.in(scope), waiting)
                    .value(W.in(scope), present / throughput)
                    .value(WQ.in(scope), waiting / throughput)
                    .value(THROUGHPUT.in(scope), throughput)
                    .value(ARRIVAL_RATE.in(scope), throughput)
                    .value(P_LOSS.in(scope), 0);
        }
    }
}
