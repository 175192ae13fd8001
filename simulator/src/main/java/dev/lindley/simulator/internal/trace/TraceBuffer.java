package dev.lindley.simulator.internal.trace;

import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.internal.parts.Passage;
import dev.lindley.simulator.internal.parts.StationListener;
import dev.lindley.simulator.internal.parts.Visit;
import dev.lindley.simulator.run.Run;
import java.util.ArrayDeque;
import java.util.Deque;

/** Holds visits back until all earlier arrivals have left, so that a trace comes out in order of arrival. */
public final class TraceBuffer {
    private record Row(Visit visit, String station, String customerClass) {}

    private final Run run;
    private final TraceSink sink;
    private final Deque<Row> pending = new ArrayDeque<>();

    public TraceBuffer(Run run, TraceSink sink) {
        this.run = run;
        this.sink = sink;
        run.follow((elapsed, into) -> {
            while (run.isClosed() && !pending.isEmpty()) {
                write(pending.remove());
            }
        });
    }

    /** A listener that traces one station's visits, and tells {@code next} everything. */
    public StationListener tap(Station station, String name, StationListener next) {
        return new Tap(station, name, next);
    }

    private void writeFinished() {
        while (!pending.isEmpty() && pending.element().visit().outcome() != Outcome.PRESENT) {
            write(pending.remove());
            run.state().limit().add(-1);
        }
    }

    private void write(Row row) {
        Visit visit = row.visit();
        Passage passage = visit.passage();
        long customer = 1 + (passage == null ? visit.ticket() : passage.number());
        sink.visit(
                customer,
                row.station(),
                row.customerClass(),
                visit.arrival(),
                visit.start(),
                visit.end(),
                visit.outcome());
    }

    private final class Tap implements StationListener {
        private final Station station;
        private final String name;
        private final StationListener next;
        private long ticketsBeforeClosing;

        Tap(Station station, String name, StationListener next) {
            this.station = station;
            this.name = name;
            this.next = next;
        }

        @Override
        public void arrived(Visit visit) {
            next.arrived(visit);
            if (!run.isClosed()) {
                ticketsBeforeClosing++;
            }
            if (isTraced(visit)) {
                run.hold();
                pending.add(new Row(
                        visit, name, station.classes().get(visit.classIndex()).name()));
            }
        }

        @Override
        public void left(Visit visit) {
            next.left(visit);
            if (isTraced(visit)) {
                run.release();
                // Until its row is written, a customer who has left takes as much memory as before.
                run.state().limit().add(1);
                writeFinished();
            }
        }

        @Override
        public void arrivalInstant() {
            next.arrivalInstant();
        }

        @Override
        public void presentChanged(Visit visit, int change) {
            next.presentChanged(visit, change);
        }

        @Override
        public void waitingChanged(Visit visit, int change) {
            next.waitingChanged(visit, change);
        }

        @Override
        public void levelChanged(int level) {
            next.levelChanged(level);
        }

        /** The trace has everyone who came before the window closed, the warm-up included. */
        private boolean isTraced(Visit visit) {
            Passage passage = visit.passage();
            return passage == null ? visit.ticket() < ticketsBeforeClosing : !passage.beganAfterWindow();
        }
    }
}
