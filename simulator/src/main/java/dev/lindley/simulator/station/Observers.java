package dev.lindley.simulator.station;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import org.jspecify.annotations.Nullable;

/** Passes a facility's events on to its statistics: the station's, each class's, the network's and the trace. */
final class Observers {
    private final Run run;
    private final Station station;
    private final StationStatistics whole;
    private final GroupStatistics[] byClass;
    private final @Nullable EndToEnd network;
    private final @Nullable TraceBuffer trace;
    private final String scope;
    /** Whether service always takes just the work drawn, so that a stay can be computed without the clock's rounding. */
    private final boolean steady;

    Observers(Run run, Station station, String scope, @Nullable EndToEnd network, @Nullable TraceBuffer trace) {
        this.run = run;
        this.station = station;
        this.scope = scope;
        this.network = network;
        this.trace = trace;
        steady = station.control().isEmpty() && station.discipline() != Discipline.Standard.PROCESSOR_SHARING;
        whole = new StationStatistics(station, scope, run.needs());
        run.observe((elapsed, into) -> whole.flushWindow(run.now(), elapsed, into));
        run.follow((elapsed, into) -> whole.customers.flush(run.isClosed(), into));
        byClass = station.classes().stream()
                .filter(c -> station.hasClasses())
                .map(c -> GroupStatistics.ofClass(run, station, c, scope))
                .toArray(GroupStatistics[]::new);
    }

    void instant() {
        whole.instant();
    }

    void arrived(Customer customer) {
        customer.measured = run.isMeasuring();
        whole.arrivals++;
        if (customer.measured) {
            run.hold();
            whole.customers.arrived(customer.work);
        }
        if (byClass.length > 0) {
            byClass[customer.classIndex].arrived(customer.measured, customer.work);
        }
        if (trace != null) {
            trace.arrived(
                    customer, scope, station.classes().get(customer.classIndex).name());
        }
    }

    void present(Customer customer, int change) {
        whole.change(run.now(), change);
        if (byClass.length > 0) {
            byClass[customer.classIndex].present(change);
        }
    }

    void waiting(Customer customer, int change) {
        if (byClass.length > 0) {
            byClass[customer.classIndex].waiting(change);
        }
        if (network != null) {
            network.waiting(requireNonNull(customer.journey), change);
        }
    }

    void left(Customer customer) {
        boolean served = customer.outcome == Outcome.SERVED;
        double stay = steady && served ? customer.waited + customer.work : customer.end - customer.arrival;
        if (served) {
            whole.completions++;
        }
        if (served && byClass.length > 0) {
            byClass[customer.classIndex].served(station.control().isEmpty() ? customer.work : stay - customer.waited);
        }
        if (customer.measured) {
            run.release();
            whole.customers.left(customer.outcome, customer.waited, stay);
        }
        if (byClass.length > 0) {
            byClass[customer.classIndex].left(customer.measured, customer.outcome, customer.waited, stay);
        }
        if (trace != null) {
            trace.left(customer);
        }
    }
}
