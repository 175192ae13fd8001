package dev.lindley.simulator.kernel;

import dev.lindley.model.BadInputException;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.ArrayList;
import java.util.List;

/**
 * The clock and the pending events. Scheduling, cancelling and firing cost O(log pending).
 *
 * <p>Times that differ only by rounding are one instant: delays of 0.1 and then 0.2 end together with one of 0.3. The
 * clock adds delays without loss, and takes times that agree to one part in 2^48 for the same. Every event of an
 * instant sees the same {@link #now()}, and they fire in the order of their {@linkplain Event.Stage stages}.
 */
public final class Kernel {
    private final EventHeap pending = new EventHeap();
    private final double tolerance;
    private final TieWindow window;
    private long scheduled;
    private double now;
    /** What {@code now} lacks of the exact sum of the delays that led to it. */
    private double residue;
    /** False while this instant is known to have a single event. */
    private boolean tied;

    private boolean firingBeforeOrdinary;

    public Kernel() {
        this(Timekeeping.COMPENSATED);
    }

    /** It names an internal type, so it is not API. */
    public Kernel(Timekeeping timekeeping) {
        tolerance = timekeeping.tolerance();
        window = new TieWindow(tolerance);
    }

    public double now() {
        return now;
    }

    /** An event that runs {@code action}; it is not yet scheduled. */
    public Event event(Event.Stage stage, Runnable action) {
        return new Event(this, stage) {
            @Override
            protected void fire() {
                action.run();
            }
        };
    }

    /** Fires the next event if it is due by {@code limit}; otherwise moves the clock to a finite limit and returns false. */
    public boolean step(double limit) {
        if (!pending.hasEventBy(limit * (1 + tolerance))) {
            if (limit > now && limit < Double.POSITIVE_INFINITY) {
                now = limit;
                residue = 0;
            }
            return false;
        }
        if (pending.firstTime() > now) {
            beginInstant();
        }
        Event next = pending.takeFirst();
        firingBeforeOrdinary = next.precedesOrdinary;
        next.fire();
        return true;
    }

    /**
     * The time left before an event fires; infinite if it is not pending. Unlike {@code event.time() - now()}, it has
     * none of the clock's rounding, so work that is interrupted and resumed still ends at the right instant.
     */
    public double timeUntil(Event event) {
        return event.isPending()
                ? Math.max(0, pending.timeOf(event) - now + (event.residue - residue))
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Whether a customer who is sent somewhere now must wait for an event of the arrival stage, for the order of the
     * stages to hold. One sent by a departure or a timeout waits for all that is due at this instant; any other waits
     * only for departures and timeouts.
     */
    public boolean arrivalMustWait() {
        return tied && pending.hasEventBy(now) && (firingBeforeOrdinary || pending.first().precedesOrdinary);
    }

    double timeOf(Event event) {
        return pending.timeOf(event);
    }

    void scheduleIn(Event event, double delay) {
        if (tolerance == 0 || !Double.isFinite(now + delay)) {
            schedule(event, now + delay);
        } else if (isInstantaneous(delay)) {
            scheduleNow(event);
        } else {
            scheduleWithoutLoss(event, delay);
        }
    }

    void scheduleAt(Event event, double time) {
        if (isInstantaneous(time - now)) {
            scheduleNow(event);
        } else {
            schedule(event, time);
            event.residue = 0;
        }
    }

    void cancel(Event event) {
        if (event.isPending()) {
            pending.remove(event);
        }
    }

    private boolean isInstantaneous(double delay) {
        return Math.abs(delay) <= window.reach(now) && window.joins(Math.abs(delay), now);
    }

    private void scheduleNow(Event event) {
        schedule(event, now);
        event.residue = residue;
    }

    /** Knuth's two-sum: the rounding error of an addition is itself a double. */
    private void scheduleWithoutLoss(Event event, double delay) {
        double sum = now + delay;
        double added = sum - now;
        double error = (now - (sum - added)) + (delay - added) + residue;
        double time = sum + error;
        schedule(event, time);
        event.residue = error - (time - sum);
    }

    private void schedule(Event event, double time) {
        if (!(time > now)) {
            requireNow(time);
            tied = true;
        }
        cancel(event);
        event.order = event.stageOrder | scheduled++;
        pending.add(event, time);
    }

    private void requireNow(double time) {
        if (time != now) {
            throw new BadInputException("an event cannot be scheduled at " + time + ", since the clock reads " + now);
        }
    }

    private void beginInstant() {
        tied = false;
        if (tolerance > 0) {
            double latest = pending.firstTime() + window.reach(pending.firstTime());
            tied = pending.hasSecondEventBy(latest);
            if (tied && !pending.areAlignedBy(latest)) {
                alignFirstEvents();
            }
            residue = pending.first().residue;
        }
        now = pending.firstTime();
    }

    /**
     * Gives the events of the next instant one time: that of the last to fire. It is an arrival's if there is one, so
     * the errors of interrupted or accelerated services never pass into the arrival process.
     */
    private void alignFirstEvents() {
        List<Event> together = new ArrayList<>();
        double firstTime = pending.firstTime();
        Event first = pending.first();
        Event last = first;
        double lastTime = firstTime;
        do {
            if (pending.first().order > last.order) {
                last = pending.first();
                lastTime = pending.firstTime();
            }
            together.add(pending.takeFirst());
        } while (pending.hasEventBy(Double.MAX_VALUE)
                && window.joins(
                        pending.firstTime() - firstTime + (pending.first().residue - first.residue), firstTime));
        for (Event event : together) {
            event.residue = last.residue;
            pending.add(event, lastTime);
        }
    }
}
