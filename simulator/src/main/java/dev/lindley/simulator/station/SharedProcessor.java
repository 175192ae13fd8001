package dev.lindley.simulator.station;

import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Processor sharing in virtual time: a clock that counts the service given to each customer present. A customer's
 * finishing point on that clock never changes, so an event costs O(log present).
 */
final class SharedProcessor implements Servers {
    private final Kernel kernel;
    private final int count;
    private final PriorityQueue<Customer> present = new PriorityQueue<>(Customer::byRank);
    private final Consumer<Customer> done;
    private final Event completion;
    private double given;
    private double updatedAt;

    SharedProcessor(Kernel kernel, int count, Consumer<Customer> done) {
        this.kernel = kernel;
        this.count = count;
        this.done = done;
        completion = kernel.event(Event.Stage.DEPARTURE, this::complete);
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    @Override
    public void serve(Customer customer) {
        given = present.isEmpty() ? 0 : given + (kernel.now() - updatedAt) * speed();
        customer.rank = given + customer.work;
        present.add(customer);
        reschedule();
    }

    private void complete() {
        Customer customer = present.remove();
        given = customer.rank;
        reschedule();
        done.accept(customer);
    }

    private void reschedule() {
        updatedAt = kernel.now();
        if (!present.isEmpty()) {
            completion.scheduleIn(Math.max(0, present.element().rank - given) / speed());
        }
    }

    private double speed() {
        return Math.min(1, (double) count / present.size());
    }
}
