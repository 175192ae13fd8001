package dev.lindley.simulator.station;

import dev.lindley.model.Outcome;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.run.Run;
import java.util.ArrayDeque;
import java.util.Deque;

/** Holds visits back until all earlier arrivals have left, so that a trace comes out in order of arrival. */
final class TraceBuffer {
    private record Visit(Customer customer, String station, String customerClass) {}

    private final Run run;
    private final TraceSink sink;
    private final Deque<Visit> pending = new ArrayDeque<>();

    TraceBuffer(Run run, TraceSink sink) {
        this.run = run;
        this.sink = sink;
        run.follow((elapsed, into) -> {
            while (run.isClosed() && !pending.isEmpty()) {
                write(pending.remove());
            }
        });
    }

    void arrived(Customer customer, String station, String customerClass) {
        customer.traced = customer.journey == null ? !run.isClosed() : customer.journey.traced;
        if (customer.traced) {
            run.hold();
            pending.add(new Visit(customer, station, customerClass));
        }
    }

    void left(Customer customer) {
        if (customer.traced) {
            run.release();
        }
        while (!pending.isEmpty() && pending.element().customer().outcome != Outcome.PRESENT) {
            write(pending.remove());
        }
    }

    private void write(Visit visit) {
        Customer c = visit.customer();
        sink.visit(
                1 + (c.journey == null ? c.ticket : c.journey.id),
                visit.station(),
                visit.customerClass(),
                c.arrival,
                c.start,
                c.end,
                c.outcome);
    }
}
