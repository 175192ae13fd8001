package dev.lindley.simulator.station;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Arrivals;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.internal.Engine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Where customers come from: an arrival process, a finite population, or the refusals of primary groups. */
final class Sources {
    private Sources() {}

    /** Starts every class's arrivals at a facility. {@code arrive} lets in one customer of the class with that index. */
    static void start(Run run, Station station, String scope, Facility facility, IntConsumer arrive) {
        for (int k = 0; k < station.classes().size(); k++) {
            CustomerClass c = station.classes().get(k);
            Arrivals arrivals = c.arrivals();
            if (arrivals == null) {
                continue;
            }
            String name = Facility.stream(scope, c, "arrivals");
            Runnable instant = instant(
                    facility,
                    k,
                    arrive,
                    c.batch().isSingle() ? null : Sampler.sizes(c.batch(), run.stream(name + ".batch")));
            if (arrivals instanceof Overflow overflow) {
                for (int i = 0; i < overflow.from().size(); i++) {
                    primaryGroup(run, overflow.from().get(i), name + ".from" + i, instant);
                }
            } else if (station.population() != Station.UNLIMITED) {
                population(run, station.population(), Sampler.gaps(arrivals, run.stream(name)), facility, instant);
            } else {
                run.repeat(gaps(run, arrivals, name), instant);
            }
        }
    }

    /** Whether sums of these gaps are rounded although they are meant to coincide with departures, as 0.1 + 0.1 + 0.1 and 0.3 are. */
    static boolean isInexactLattice(Arrivals arrivals) {
        return arrivals.gaps().orElse(null) instanceof Deterministic gap && (gap.value() * 0x1p20) % 1 != 0;
    }

    private static Sampler gaps(Run run, Arrivals arrivals, String name) {
        Sampler gaps = Sampler.gaps(arrivals, run.stream(name));
        if (!isInexactLattice(arrivals)) {
            return gaps;
        }
        // Rounding each arrival up keeps it behind a departure that is due at the same instant.
        return () -> {
            double gap = gaps.next();
            return gap + 2 * Math.ulp(run.now() + gap);
        };
    }

    private static Runnable instant(Facility facility, int classIndex, IntConsumer arrive, @Nullable Sampler sizes) {
        return () -> {
            facility.instant();
            for (int left = sizes == null ? 1 : (int) sizes.next(); left > 0; left--) {
                arrive.accept(classIndex);
            }
        };
    }

    private static void primaryGroup(Run run, Station primary, String scope, Runnable overflow) {
        Facility group = new Facility(run, primary, scope, null);
        group.onExit(customer -> {
            if (customer.outcome == Outcome.REFUSED) {
                overflow.run();
            }
        });
        start(run, primary, scope, group, classIndex -> group.arrive(classIndex, null));
    }

    /** Each source idles, sends one customer, and idles again once that customer has left or been refused. */
    private static void population(Run run, int sources, Sampler idle, Facility facility, Runnable arrive) {
        if (sources > Engine.MOST_PRESENT) {
            throw new NoAnswerException(
                    PAST_LIMIT, "a population above " + Text.count(Engine.MOST_PRESENT) + " cannot be simulated");
        }
        Deque<Event> away = new ArrayDeque<>();
        for (int i = 0; i < sources; i++) {
            new Event(run.kernel(), Event.Stage.ARRIVAL) {
                @Override
                protected void fire() {
                    away.push(this);
                    arrive.run();
                }
            }.scheduleIn(idle.next());
        }
        facility.onExit(customer -> away.pop().scheduleIn(idle.next()));
    }
}
