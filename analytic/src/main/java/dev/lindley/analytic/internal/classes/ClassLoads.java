package dev.lindley.analytic.internal.classes;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.markovian.BirthDeathSolver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The Poisson classes of a station, highest priority first, with the sums over them that the formulas need. */
record ClassLoads(Station station) {
    /** Single, patient Poisson customers with unlimited room. */
    static final Coverage<Station> POISSON = Coverage.ofStations().given(LawFamily.EXPONENTIAL.gaps());

    int size() {
        return station.classes().size();
    }

    CustomerClass get(int k) {
        return station.classes().get(k);
    }

    double rate(int k) {
        return get(k).offeredRate().orElseThrow();
    }

    /** The arrival rate of the first {@code count} classes. */
    double rateOfFirst(int count) {
        return IntStream.range(0, count).mapToDouble(this::rate).sum();
    }

    /** Σ λ E[S^order] over the first {@code count} classes; of order 1 it is their load. */
    double workOfFirst(int count, int order) {
        return IntStream.range(0, count)
                .mapToDouble(k -> rate(k) * Laws.moment(get(k).service(), order))
                .sum();
    }

    double rate() {
        return rateOfFirst(size());
    }

    double load() {
        return workOfFirst(size(), 1);
    }

    /** The same servers and room, with one class of exponential service. */
    Solution pooled(double rate, double meanService, Discipline discipline) {
        return BirthDeathSolver.PROCEDURE.solve(Station.builder()
                .arrivals(new Poisson(rate))
                .service(new Exponential(meanService))
                .servers(station.servers())
                .capacity(station.capacity())
                .discipline(discipline)
                .build());
    }

    /** Completes the solution of a station that loses nobody, given each class's mean wait. */
    Solution finish(Solution.Builder solution, IntToDoubleFunction meanWait) {
        double waiting = 0;
        for (int k = 0; k < size(); k++) {
            double wait = meanWait.applyAsDouble(k);
            addClass(solution, k, rate(k), wait, wait + get(k).service().mean());
            solution.value(P_LOSS.in(get(k).name()), 0);
            waiting += rate(k) * wait;
        }
        double present = waiting + load();
        return solution.value(LQ, waiting)
                .value(L, present)
                .value(L_ARRIVAL, present)
                .value(WQ, waiting / rate())
                .value(W, present / rate())
                .value(UTILIZATION, load() / station.servers())
                .value(THROUGHPUT, rate())
                .value(ARRIVAL_RATE, rate())
                .value(P_LOSS, 0)
                .build();
    }

    void addClass(Solution.Builder solution, int k, double throughput, double wait, double stay) {
        String name = get(k).name();
        solution.value(L.in(name), throughput * stay)
                .value(LQ.in(name), throughput * wait)
                .value(W.in(name), stay)
                .value(WQ.in(name), wait)
                .value(THROUGHPUT.in(name), throughput)
                .value(ARRIVAL_RATE.in(name), rate(k));
        if (station.servers() != Station.UNLIMITED) {
            solution.value(UTILIZATION.in(name), throughput * get(k).service().mean() / station.servers());
        }
    }
}
