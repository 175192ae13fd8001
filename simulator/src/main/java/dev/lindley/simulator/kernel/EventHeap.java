package dev.lindley.simulator.kernel;

import java.util.Arrays;

/**
 * The pending events by time and order, in a 4-ary heap: adding and removing cost O(log pending).
 *
 * <p>Taking the first event leaves a hole at the root, which the next event to be added fills. Most events schedule
 * another, so a pop and a push cost one sift between them.
 */
final class EventHeap {
    private double[] times = new double[16];
    private Event[] events = new Event[16];
    private int size;
    private boolean holeAtRoot;

    /** Whether any event is due by {@code limit}. Ask this before each look at the first event. */
    boolean hasEventBy(double limit) {
        closeHole();
        return size > 0 && times[0] <= limit;
    }

    boolean hasSecondEventBy(double limit) {
        for (int child = 1, end = Math.min(5, size); child < end; child++) {
            if (times[child] <= limit) {
                return true;
            }
        }
        return false;
    }

    /** Whether every event that is due by {@code limit} has exactly the time of the first. */
    boolean areAlignedBy(double limit) {
        return areAlignedBelow(0, limit);
    }

    Event first() {
        return events[0];
    }

    double firstTime() {
        return times[0];
    }

    Event takeFirst() {
        Event first = events[0];
        first.position = -1;
        holeAtRoot = true;
        return first;
    }

    double timeOf(Event event) {
        return times[event.position];
    }

    void add(Event event, double time) {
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

    private boolean areAlignedBelow(int parent, double limit) {
        for (int child = 4 * parent + 1, end = Math.min(child + 4, size); child < end; child++) {
            if (times[child] <= limit && !(isAligned(child) && areAlignedBelow(child, limit))) {
                return false;
            }
        }
        return true;
    }

    private boolean isAligned(int position) {
        return times[position] == times[0] && events[position].residue == events[0].residue;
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
            int least = earliestSibling(first);
            if (!precedes(least, event, time)) {
                break;
            }
            place(hole, events[least], times[least]);
            hole = least;
        }
        place(hole, event, time);
    }

    /** Events are looked at only where their times tie, which keeps this loop within the array of times. */
    private int earliestSibling(int first) {
        int least = first;
        double leastTime = times[first];
        for (int child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
            double time = times[child];
            if (time < leastTime || (time == leastTime && events[child].order < events[least].order)) {
                least = child;
                leastTime = time;
            }
        }
        return least;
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
