package dev.lindley.simulator.station;

import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Servers that each take one customer at a time, all at one speed. */
final class DedicatedServers implements Servers {
    private final Kernel kernel;
    private final int count;
    private final Consumer<Customer> done;
    /** The busy servers first, then idle ones; they are made as they are needed. */
    private Server[] servers = new Server[1];

    private int busy;
    /** Time per unit of work. */
    private double pace = 1;

    private final class Server extends Event {
        private Customer customer;
        private int slot;

        Server(Customer first, int slot) {
            super(kernel, Event.Stage.DEPARTURE);
            customer = first;
            this.slot = slot;
        }

        @Override
        protected void fire() {
            free(this);
            done.accept(customer);
        }
    }

    DedicatedServers(Kernel kernel, int count, Consumer<Customer> done) {
        this.kernel = kernel;
        this.count = count;
        this.done = done;
    }

    @Override
    public boolean hasRoom() {
        return busy < count;
    }

    @Override
    public void serve(Customer customer) {
        if (busy == servers.length) {
            servers = Arrays.copyOf(servers, 2 * busy);
        }
        if (servers[busy] == null) {
            servers[busy] = new Server(customer, busy);
        }
        Server server = servers[busy++];
        server.customer = customer;
        server.scheduleIn(customer.remaining * pace);
    }

    @Override
    public @Nullable Customer preemptFor(Customer newcomer) {
        Server victim = servers[0];
        for (int i = 1; i < busy; i++) {
            Customer a = servers[i].customer;
            Customer b = victim.customer;
            if (a.classIndex > b.classIndex || (a.classIndex == b.classIndex && a.ticket > b.ticket)) {
                victim = servers[i];
            }
        }
        if (victim.customer.classIndex <= newcomer.classIndex) {
            return null;
        }
        victim.customer.remaining = (victim.time() - kernel.now()) / pace;
        victim.cancel();
        free(victim);
        return victim.customer;
    }

    /** Changes the speed, for the services in progress too. */
    void setPace(double newPace) {
        for (int i = 0; i < busy; i++) {
            servers[i].scheduleIn((servers[i].time() - kernel.now()) * newPace / pace);
        }
        pace = newPace;
    }

    private void free(Server server) {
        Server last = servers[--busy];
        if (last != server) {
            servers[server.slot] = last;
            last.slot = server.slot;
            servers[busy] = server;
            server.slot = busy;
        }
    }
}
