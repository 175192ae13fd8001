package dev.lindley.simulator.internal.measures;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.TimeAverage;
import java.util.List;

/** The metrics of a group of customers: one class at a station, or all or one class in a network. */
final class GroupStatistics {
    private final CustomerStatistics customers;
    private final TimeAverage present;
    private final TimeAverage waiting;
    private final TimeAverage empty;
    private double arrivals;
    private double completions;
    private double serviceDone;

    /** @param servers the divisor of the group's utilization; zero if it has none */
    GroupStatistics(Run run, String scope, Variability variability, boolean fixedNumber, int servers) {
        Needs needs = run.needs();
        customers = new CustomerStatistics(scope, variability, needs);
        present = new TimeAverage(run.kernel(), new Tally(L.in(scope), needs, Scale.COUNT.onlyIf(!fixedNumber)));
        waiting = new TimeAverage(
                run.kernel(), new Tally(LQ.in(scope), needs, Scale.COUNT.onlyIf(variability.waiting())));
        empty = new TimeAverage(run.kernel(), new Tally(P_EMPTY.in(scope), needs, Scale.SHARE));
        empty.set(1);
        Scale rate = Scale.amount(1 / variability.serviceTime());
        run.follow((elapsed, into) -> customers.flush(run.isClosed(), into));
        run.observe((elapsed, into) -> {
            present.flush(into);
            waiting.flush(into);
            empty.flush(into);
            into.put(THROUGHPUT.in(scope), Sample.ratio(completions, elapsed, rate));
            into.put(ARRIVAL_RATE.in(scope), Sample.ratio(arrivals, elapsed, rate));
            if (servers > 0) {
                into.put(UTILIZATION.in(scope), Sample.ratio(serviceDone / servers, elapsed, Scale.COUNT));
            }
            arrivals = 0;
            completions = 0;
            serviceDone = 0;
        });
    }

    static GroupStatistics ofClass(Run run, Station station, CustomerClass c, String scope) {
        return new GroupStatistics(
                run, scopeOf(c, scope), Variability.at(station, List.of(c)), false, station.servers());
    }

    static String scopeOf(CustomerClass c, String scopeOfStation) {
        return L.in(c.name()).in(scopeOfStation).scope();
    }

    void arrived(boolean measured, double work) {
        arrivals++;
        if (measured) {
            customers.arrived(work);
        }
    }

    void present(int change) {
        present.add(change);
        empty.set(present.value() == 0 ? 1 : 0);
    }

    void waiting(int change) {
        waiting.add(change);
    }

    /** Notes a completed service, by the time that it would take with a server to itself. */
    void served(double duration) {
        serviceDone += duration;
    }

    void left(boolean measured, Outcome outcome, double wait, double stay) {
        if (outcome == Outcome.SERVED) {
            completions++;
        }
        if (measured) {
            customers.left(outcome, wait, stay);
        }
    }
}
