package dev.lindley.simulator.internal.parts;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Arrivals;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.internal.CustomerLimit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one class of a station's customers comes from: an arrival process, a finite population, or an overflow. */
public final class Source {
    /** Hears of each customer whom a source sends. */
    @FunctionalInterface
    public interface Entrance {
        /** Returns the passage that the customer begins, or null outside a network. */
        @Nullable
        Passage enter(int classIndex);
    }

    private final Run run;
    private final ServiceCentre centre;
    private final int classIndex;
    private final CustomerClass customers;
    private final Entrance entrance;
    private final @Nullable Sampler batchSizes;

    private Source(Run run, ServiceCentre centre, int classIndex, Entrance entrance) {
        this.run = run;
        this.centre = centre;
        this.classIndex = classIndex;
        this.entrance = entrance;
        customers = centre.station().classes().get(classIndex);
        String name = centre.streams().batchSizes(customers);
        batchSizes = customers.batch().isSingle()
                ? null
                : Sampler.sizes(customers.batch(), run.stream(name), centre.tap(name));
    }

    /** Starts the arrivals of every class that has any at this station. */
    public static void startAll(Run run, ServiceCentre centre, Entrance entrance) {
        List<CustomerClass> classes = centre.station().classes();
        for (int k = 0; k < classes.size(); k++) {
            Arrivals arrivals = classes.get(k).arrivals();
            if (arrivals != null) {
                new Source(run, centre, k, entrance).start(arrivals);
            }
        }
    }

    private void start(Arrivals arrivals) {
        if (arrivals instanceof Overflow overflow) {
            for (int i = 0; i < overflow.from().size(); i++) {
                startPrimaryGroup(overflow.from().get(i), centre.streams().primaryGroup(customers, i));
            }
            return;
        }
        String name = centre.streams().arrivals(customers);
        Sampler gaps = run.state().gaps(name, arrivals, run.stream(name), centre.views());
        if (centre.station().population() == Station.UNLIMITED) {
            run.repeat(centre.announcing(classIndex, gaps), this::send);
        } else {
            startPopulation(centre.station().population(), gaps);
        }
    }

    private void send() {
        int size = batchSizes == null ? 1 : (int) batchSizes.next();
        for (int i = 0; i < size; i++) {
            centre.arrive(classIndex, entrance.enter(classIndex), i == 0);
        }
    }

    private void startPrimaryGroup(Station primary, StreamNames streams) {
        ServiceCentre group = new ServiceCentre(run, primary, streams, StationListener.NONE);
        group.onExit(visit -> {
            if (visit.outcome == Outcome.REFUSED) {
                send();
            }
        });
        startAll(run, group, unused -> null);
    }

    /** Each member idles, sends one customer, and idles again once that customer has left or been turned away. */
    private void startPopulation(int members, Sampler idle) {
        CustomerLimit limit = run.state().limit();
        if (!limit.hasRoomFor(members)) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "a population of " + Text.count(members) + " cannot be simulated; the limit is "
                            + Text.count(CustomerLimit.MOST) + ", and less in a small heap");
        }
        limit.add(members);
        Deque<Event> away = new ArrayDeque<>();
        for (int i = 0; i < members; i++) {
            new Event(run.kernel(), Event.Stage.ARRIVAL) {
                @Override
                protected void fire() {
                    away.push(this);
                    limit.add(-1);
                    send();
                }
            }.scheduleIn(idle.next());
        }
        centre.onExit(visit -> {
            limit.add(1);
            away.pop().scheduleIn(idle.next());
        });
    }
}
