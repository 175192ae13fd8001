package dev.lindley.simulator.internal.parts;

import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Processor sharing in virtual time: a clock that counts the service given to each customer present. A customer's
 * finishing point on that clock, its rank, is fixed on arrival, so an event costs O(log present).
 */
final class SharedProcessor implements Servers {
    private final Kernel kernel;
    private final Timekeeping timekeeping;
    private final int count;
    private final Ramp backlog;
    private final Consumer<Visit> done;
    private final Event completion;
    private final Queue<Visit> working = new PriorityQueue<>(Visit::byRank);
    /** Those who finish at this instant. They leave in order of arrival, however their ranks were rounded. */
    private final Queue<Visit> finished = new PriorityQueue<>(Comparator.comparingLong(Visit::ticket));

    private double virtualTime;

    /** The sum of the ranks of those who are working. */
    private double ranks;

    private int completionsSinceReset;

    // The work owed and the servers busy when a customer last came or left, and when that was.
    private double owed;
    private double busy;
    private double changedAt;

    SharedProcessor(Kernel kernel, Timekeeping timekeeping, int count, Ramp backlog, Consumer<Visit> done) {
        this.kernel = kernel;
        this.timekeeping = timekeeping;
        this.count = count;
        this.backlog = backlog;
        this.done = done;
        completion = kernel.event(Event.Stage.DEPARTURE, this::complete);
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    @Override
    public void serve(Visit visit) {
        virtualTime = virtualNow();
        visit.rank = virtualTime + visit.work();
        ranks += visit.rank;
        working.add(visit);
        noteWorkOwed();
        scheduleCompletion();
    }

    private double virtualNow() {
        boolean running = !working.isEmpty() && finished.isEmpty();
        return running ? working.element().rank - kernel.timeUntil(completion) / pace() : virtualTime;
    }

    @Override
    public @Nullable Visit preemptFor(Visit newcomer) {
        return null;
    }

    @Override
    public void setPace(double pace) {
        throw new UnsupportedOperationException("a station has either control or processor sharing");
    }

    private void complete() {
        if (finished.isEmpty()) {
            collectFinished();
        }
        Visit visit = finished.remove();
        scheduleCompletion();
        done.accept(visit);
    }

    private void collectFinished() {
        virtualTime = working.element().rank;
        double negligible = timekeeping.tolerance() * kernel.now() / pace();
        while (!working.isEmpty() && working.element().rank - virtualTime <= negligible) {
            ranks -= working.element().rank;
            finished.add(working.remove());
        }
        if (++completionsSinceReset > working.size()) {
            resetVirtualTime();
        }
        noteWorkOwed();
    }

    private void noteWorkOwed() {
        backlog.add(-owed);
        backlog.addFalling(-busy, changedAt);
        owed = ranks - working.size() * virtualTime;
        busy = Math.min(working.size(), count);
        changedAt = kernel.now();
        backlog.add(owed);
        backlog.addFalling(busy, changedAt);
    }

    /** Keeps the ranks as small as the work itself, so that their rounding does not grow with a busy period. */
    private void resetVirtualTime() {
        ranks = 0;
        for (Visit visit : working) {
            visit.rank -= virtualTime;
            ranks += visit.rank;
        }
        virtualTime = 0;
        completionsSinceReset = 0;
    }

    private void scheduleCompletion() {
        if (!finished.isEmpty()) {
            completion.scheduleIn(0);
        } else if (!working.isEmpty()) {
            completion.scheduleIn(Math.max(0, working.element().rank - virtualTime) * pace());
        }
    }

    /** The time that a unit of work takes. */
    private double pace() {
        return Math.max(1, (double) working.size() / count);
    }
}
