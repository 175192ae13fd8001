package dev.lindley.benchmarks;

import java.util.ArrayDeque;
import java.util.Deque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.BinaryTree;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.SplayTree;
import umontreal.ssj.stat.Tally;

/**
 * M/M/c on SSJ's {@code simevents}, collecting the mean wait and the mean number. The baseline is in the style of SSJ's
 * tutorial: MRG32k3a, the default event list, a new object for each event. The tuned one takes SSJ's fastest generator,
 * the list that suits the load, and reuses its events.
 */
final class SsjQueue {
    private record Waiting(double arrival, double service) {}

    private final Simulator simulator = new Simulator();
    private final RandomVariateGen gaps;
    private final RandomVariateGen services;
    private final Deque<Waiting> line;
    private final Deque<Departure> spare = new ArrayDeque<>();
    private final Tally waits = new Tally();
    private final Accumulate number;
    private final int servers;
    private final boolean tuned;
    private long left;
    private int present;

    @SuppressWarnings("JdkObsolete") // The tutorial's line is a LinkedList.
    SsjQueue(Load load, boolean tuned) {
        this.tuned = tuned;
        servers = load.servers;
        gaps = new ExponentialGen(tuned ? new LFSR113() : new MRG32k3a(), load.rate);
        services = new ExponentialGen(tuned ? new LFSR113() : new MRG32k3a(), 1);
        line = tuned ? new ArrayDeque<>() : new java.util.LinkedList<>();
        simulator.init(tuned && servers == 1 ? new DoublyLinked() : tuned ? new BinaryTree() : new SplayTree());
        number = new Accumulate(simulator);
    }

    double run(long customers) {
        left = customers;
        new Arrival().schedule(gaps.nextDouble());
        simulator.start();
        return waits.average() + number.average();
    }

    private void start(Waiting customer) {
        waits.add(simulator.time() - customer.arrival());
        (spare.isEmpty() ? new Departure() : spare.pop()).schedule(customer.service());
    }

    private final class Arrival extends Event {
        Arrival() {
            super(simulator);
        }

        @Override
        public void actions() {
            if (--left == 0) {
                simulator.stop();
            }
            (tuned ? this : new Arrival()).schedule(gaps.nextDouble());
            Waiting customer = new Waiting(simulator.time(), services.nextDouble());
            number.update(++present);
            if (present <= servers) {
                start(customer);
            } else {
                line.addLast(customer);
            }
        }
    }

    private final class Departure extends Event {
        Departure() {
            super(simulator);
        }

        @Override
        public void actions() {
            number.update(--present);
            if (tuned) {
                spare.push(this);
            }
            if (!line.isEmpty()) {
                start(line.removeFirst());
            }
        }
    }
}
