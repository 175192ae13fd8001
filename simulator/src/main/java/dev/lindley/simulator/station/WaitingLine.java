package dev.lindley.simulator.station;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** The customers who wait, in the order of a discipline. Those who abandon are dropped lazily. */
final class WaitingLine {
    private final Collection<Customer> customers;
    private final Supplier<Customer> next;
    private final Discipline.@Nullable Ranked ranking;
    private int size;

    WaitingLine(Discipline discipline, Supplier<RandomStream> lottery) {
        boolean byClass = discipline == Discipline.Standard.PRIORITY || discipline == Discipline.Standard.PREEMPTIVE;
        ranking = discipline instanceof Discipline.Ranked custom ? custom : byClass ? Discipline.Job::classIndex : null;
        if (ranking != null) {
            PriorityQueue<Customer> heap = new PriorityQueue<>(Customer::byRank);
            customers = heap;
            next = heap::remove;
        } else if (discipline == Discipline.Standard.RANDOM) {
            List<Customer> crowd = new ArrayList<>();
            RandomStream stream = lottery.get();
            customers = crowd;
            next = () -> {
                Collections.swap(crowd, stream.nextInt(0, crowd.size() - 1), crowd.size() - 1);
                return crowd.remove(crowd.size() - 1);
            };
        } else {
            Deque<Customer> line = new ArrayDeque<>();
            customers = line;
            next = discipline == Discipline.Standard.LCFS ? line::removeLast : line::removeFirst;
        }
    }

    int size() {
        return size;
    }

    void add(Customer customer) {
        if (ranking != null) {
            customer.rank = ranking.rank(customer);
        }
        customers.add(customer);
        size++;
    }

    Customer take() {
        Customer customer;
        do {
            customer = next.get();
        } while (customer.outcome == Outcome.ABANDONED);
        size--;
        return customer;
    }

    /** Notes that someone in the line has abandoned. */
    void shrink() {
        if (customers.size() > 2 * --size + 1000) {
            customers.removeIf(customer -> customer.outcome == Outcome.ABANDONED);
        }
    }
}
