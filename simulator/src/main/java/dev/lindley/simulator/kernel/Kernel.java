package dev.lindley.simulator.kernel;

import dev.lindley.model.BadInputException;
import java.util.Arrays;

/**
 * The clock and the pending events, in a 4-ary heap: scheduling, cancelling and firing cost O(log pending).
 *
 * <p>A fired event leaves a hole at the root, which the next event to be scheduled fills. Most events schedule
 * another, so a pop and a push cost one sift between them.
 */
public final class Kernel {
    private double[] times = new double[16];
    private Event[] events = new Event[16];
    private int size;
    private boolean holeAtRoot;
    private long scheduled;
    private double now;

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
        closeHole();
        if (size == 0 || times[0] > limit) {
            if (limit > now && limit < Double.POSITIVE_INFINITY) {
                now = limit;
            }
            return false;
        }
        Event next = events[0];
        now = times[0];
        next.position = -1;
        holeAtRoot = true;
        next.fire();
        return true;
    }

    double timeAt(int position) {
        return times[position];
    }

    void schedule(Event event, double time) {
        if (!(time >= now)) {
            throw new BadInputException("an event cannot be scheduled at " + time + ", since the clock reads " + now);
        }
        if (event.position >= 0) {
            remove(event);
        }
        event.order = event.stageOrder | scheduled++;
        if (holeAtRoot) {
            holeAtRoot = false;
            siftDown(0, event, time);
        } else {
            if (size == times.length) {
                times = Arrays.copyOf(times, 2 * size);
                events = Arrays.copyOf(events, 2 * size);
            }
            siftUp(size++, event, time);
        }
    }

    void remove(Event event) {
        closeHole();
        int hole = event.position;
        event.position = -1;
        if (hole < --size) {
            Event last = events[size];
            double time = times[size];
            siftDown(hole, last, time);
            if (last.position == hole) {
                siftUp(hole, last, time);
            }
        }
    }

    private void closeHole() {
        if (holeAtRoot) {
            holeAtRoot = false;
            if (--size > 0) {
                siftDown(0, events[size], times[size]);
            }
        }
    }

    private void siftUp(int hole, Event event, double time) {
        while (hole > 0) {
            int parent = (hole - 1) >> 2;
            if (precedes(parent, event, time)) {
                break;
            }
            place(hole, events[parent], times[parent]);
            hole = parent;
        }
        place(hole, event, time);
    }

    private void siftDown(int hole, Event event, double time) {
        for (int first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
            int least = first;
            for (int child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
                if (precedes(child, events[least], times[least])) {
                    least = child;
                }
            }
            if (!precedes(least, event, time)) {
                break;
            }
            place(hole, events[least], times[least]);
            hole = least;
        }
        place(hole, event, time);
    }

    private boolean precedes(int position, Event event, double time) {
        return times[position] < time || (times[position] == time && events[position].order < event.order);
    }

    private void place(int position, Event event, double time) {
        times[position] = time;
        events[position] = event;
        event.position = position;
    }
}
