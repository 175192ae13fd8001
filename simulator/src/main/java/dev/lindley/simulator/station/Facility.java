package dev.lindley.simulator.station;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.internal.Engine;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/**
 * A station at work: its waiting line, servers, control and observers. One station, a network's nodes and the primary
 * groups of an overflow are all facilities, and a scenario of your own can use them too.
 */
public final class Facility {
    private final Run run;
    private final Station station;
    private final WaitingLine line;
    private final Servers servers;
    private final @Nullable SpeedControl control;
    private final Sampler[] work;
    private final @Nullable Sampler[] patience;
    private final @Nullable RandomStream balking;
    private final boolean preemptive;
    private final @Nullable Observers observers;
    private Consumer<Customer> exit = customer -> {};
    private long tickets;
    private int present;

    /** The names of its streams and metrics begin with {@code scope}. Without observers it measures nothing. */
    Facility(Run run, Station station, String scope, @Nullable Observers observers) {
        this.run = run;
        this.station = station;
        this.observers = observers;
        List<CustomerClass> classes = station.classes();
        work = classes.stream()
                .map(c -> run.sampler(stream(scope, c, "service"), c.service()))
                .toArray(Sampler[]::new);
        patience = new Sampler[classes.size()];
        for (int k = 0; k < patience.length; k++) {
            Law law = classes.get(k).patience();
            patience[k] = law == null ? null : run.sampler(stream(scope, classes.get(k), "patience"), law);
        }
        balking = classes.stream().allMatch(c -> c.balking().isNever()) ? null : run.stream(scope + ".balking");
        line = new WaitingLine(station.discipline(), () -> run.stream(scope + ".order"));
        preemptive = station.discipline() == Discipline.Standard.PREEMPTIVE;
        if (station.discipline() == Discipline.Standard.PROCESSOR_SHARING) {
            servers = new SharedProcessor(run.kernel(), station.servers(), this::complete);
            control = null;
        } else {
            DedicatedServers dedicated = new DedicatedServers(run.kernel(), station.servers(), this::complete);
            servers = dedicated;
            control = station.control().isEmpty()
                    ? null
                    : new SpeedControl(run, station, dedicated, scope, observers != null);
        }
    }

    /**
     * A facility for a scenario of your own. Customers come only through {@link #arrive}; the station's own arrivals, if
     * it has any, are not used. Its metrics take the station's name as their prefix.
     */
    public static Facility of(Run run, Station station) {
        return new Facility(run, station, station.name(), new Observers(run, station, station.name(), null, null));
    }

    /** Adds a listener for every customer who leaves, served or not. */
    public void onExit(Consumer<Customer> listener) {
        exit = exit.andThen(listener);
    }

    /** The number waiting or in service. */
    public int present() {
        return present;
    }

    /** A customer of the given class (0 if there are none) arrives now. */
    public void arrive(int classIndex) {
        instant();
        arrive(classIndex, null);
    }

    static String stream(String scope, CustomerClass c, String purpose) {
        return Metric.named(purpose).in(c.name()).in(scope).name();
    }

    /** Marks an arrival instant, before its customers come in. */
    void instant() {
        if (observers != null) {
            observers.instant();
        }
    }

    void arrive(int classIndex, @Nullable Journey journey) {
        // Work is drawn on arrival, so variants of a model give each customer the same service.
        Customer customer = new Customer(classIndex, run.now(), work[classIndex].next(), tickets++);
        customer.journey = journey;
        if (observers != null) {
            observers.arrived(customer);
        }
        if (present >= station.capacity()) {
            leave(customer, Outcome.REFUSED);
            return;
        }
        Customer displaced = preemptive && !servers.hasRoom() ? servers.preemptFor(customer) : null;
        if (balking != null
                && !servers.hasRoom()
                && balking.nextDouble()
                        > station.classes().get(classIndex).balking().joining(line.size())) {
            leave(customer, Outcome.BALKED);
            return;
        }
        count(customer, 1);
        if (displaced != null) {
            queue(displaced);
        }
        if (servers.hasRoom()) {
            start(customer);
        } else {
            queue(customer);
            Sampler limit = patience[classIndex];
            if (limit != null) {
                customer.patience = run.kernel().event(Event.Stage.TIMEOUT, () -> abandon(customer));
                customer.patience.scheduleIn(limit.next());
            }
        }
    }

    private void queue(Customer customer) {
        if (present > Engine.MOST_PRESENT) {
            throw Engine.tooCrowded();
        }
        customer.waitingSince = run.now();
        line.add(customer);
        if (observers != null) {
            observers.waiting(customer, 1);
        }
    }

    private void stopWaiting(Customer customer) {
        customer.waited += run.now() - customer.waitingSince;
        if (customer.patience != null) {
            customer.patience.cancel();
        }
        if (observers != null) {
            observers.waiting(customer, -1);
        }
    }

    private void start(Customer customer) {
        if (present > Engine.MOST_PRESENT) {
            throw Engine.tooCrowded();
        }
        if (Double.isNaN(customer.start)) {
            customer.start = run.now();
        }
        servers.serve(customer);
    }

    private void abandon(Customer customer) {
        stopWaiting(customer);
        customer.outcome = Outcome.ABANDONED;
        line.shrink();
        count(customer, -1);
        leave(customer, Outcome.ABANDONED);
    }

    private void complete(Customer customer) {
        if (control != null) {
            control.completed();
        }
        count(customer, -1);
        if (line.size() > 0) {
            Customer next = line.take();
            stopWaiting(next);
            start(next);
        }
        leave(customer, Outcome.SERVED);
    }

    private void count(Customer customer, int change) {
        present += change;
        if (observers != null) {
            observers.present(customer, change);
        }
        if (control != null) {
            control.update(present);
        }
    }

    private void leave(Customer customer, Outcome outcome) {
        customer.outcome = outcome;
        customer.end = run.now();
        if (observers != null) {
            observers.left(customer);
        }
        exit.accept(customer);
    }
}
