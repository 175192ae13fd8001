package dev.lindley.simulator.run;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.StateView;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.random.internal.Recorded;
import dev.lindley.simulator.run.internal.RunState;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.TimeAverage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/** One replication, as a model sees it: the clock, events, named random streams and statistics. */
public final class Run {
    private final RunState state;
    private final Kernel kernel;
    private final Function<String, RandomStream> generator;
    private final Map<String, RandomStream> streams = new HashMap<>();
    private final Needs needs;

    /** It names an internal type, so it is not API. */
    public Run(RunState state, Function<String, RandomStream> generator, Needs needs) {
        this.state = state;
        kernel = state.kernel();
        this.generator = generator;
        this.needs = needs;
    }

    /** It names an internal type, so it is not API. */
    public RunState state() {
        return state;
    }

    public double now() {
        return kernel.now();
    }

    public Kernel kernel() {
        return kernel;
    }

    /** Runs {@code action} after {@code delay}. The event that is returned can be cancelled, or scheduled again. */
    public Event schedule(double delay, Runnable action) {
        Event event = kernel.event(Event.Stage.ORDINARY, action);
        event.scheduleIn(delay);
        return event;
    }

    /** The stream with this name. Give each source of randomness its own, and variants of a model share their numbers. */
    public RandomStream stream(String name) {
        return streams.computeIfAbsent(name, generator);
    }

    /** Draws from a law. Those of a sampler that is made while the scenario is built are tested, and serve as controls. */
    public Sampler sampler(String name, Law law) {
        return Recorded.by(
                state.ledger().tap(name, List.of()).recorder(Origin.Role.OWN, law), Sampler.of(law, stream(name)));
    }

    /**
     * Offers a number that sums up the present state, such as the customers in a line, to the martingale controls. Every
     * {@linkplain #timeAverage time average} and facility is offered already. It is read at each draw, so keep it cheap; it
     * is resolved in steps of 1 or of a tenth of its size, whichever is more.
     */
    public void stateVariable(DoubleSupplier value) {
        state.ledger().share(StateView.computedBy(value));
    }

    /** Calls {@code arrive} at each instant of the process, and counts a customer each time. */
    public void arrivals(String name, Arrivals process, Runnable arrive) {
        repeat(state.gaps(name, process, stream(name), List.of()), () -> {
            countCustomer();
            arrive.run();
        });
    }

    /** Runs an arrival's {@code action} after each gap. */
    public void repeat(Sampler gaps, Runnable action) {
        new Event(kernel, Event.Stage.ARRIVAL) {
            @Override
            protected void fire() {
                if (state.areDoorsOpen()) {
                    scheduleIn(gaps.next());
                    action.run();
                }
            }
        }.scheduleIn(gaps.next());
    }

    /** Counts one customer. Warm-up and run length are measured in these. */
    public void countCustomer() {
        state.countCustomer();
    }

    /** A statistic with one observation per customer. It gives the metrics {@code name}, {@code name_sd} and {@code name_pNN}. */
    public Tally tally(String name) {
        Tally tally = new Tally(declare(name), needs, Scale.UNKNOWN);
        observe((elapsed, into) -> tally.flush(into, false));
        return tally;
    }

    /** A statistic weighted by time, with the same three kinds of metric. */
    public TimeAverage timeAverage(String name) {
        TimeAverage average = new TimeAverage(kernel, new Tally(declare(name), needs, Scale.UNKNOWN));
        observe((elapsed, into) -> average.flush(into));
        stateVariable(average::value);
        return average;
    }

    /** A counter: each call is one event, and the metric is events per unit time. */
    public Runnable rate(String name) {
        Metric metric = declare(name);
        long[] count = {0};
        observe((elapsed, into) -> {
            into.put(
                    metric,
                    Sample.ratio((double) count[0], elapsed, Scale.amount((double) (state.customers() + 1) / now())));
            count[0] = 0;
        });
        return () -> count[0]++;
    }

    /** What the statistics must collect. */
    public Needs needs() {
        return needs;
    }

    /** Adds an observer of the measurement window. */
    public void observe(Probe probe) {
        state.observe(probe);
    }

    /** Adds an observer of things that begin in the window; it is flushed once more when they have all ended. */
    public void follow(Probe probe) {
        state.follow(probe);
    }

    /** Whether the warm-up is over and the window still open. */
    public boolean isMeasuring() {
        return state.isMeasuring();
    }

    /** Whether the window has ended, so that the run goes on only for what is {@linkplain #hold() held}. */
    public boolean isClosed() {
        return state.isClosed();
    }

    /** Keeps the run going, past the end of the window, until a matching {@link #release()}. */
    public void hold() {
        state.hold();
    }

    public void release() {
        state.release();
    }

    private Metric declare(String name) {
        Metric metric = Metric.named(name);
        state.names().declare(metric);
        return metric;
    }
}
