package dev.lindley.simulator.run.internal;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/** Drives a scenario on the event kernel. */
public final class EventEngine implements Engine {
    private static final int EVENTS_BETWEEN_POLLS = 1 << 16;
    /** Beyond this many events for each customer, no useful run would ever end. */
    private static final long MOST_EVENTS_PER_CUSTOMER = 50_000;

    private final RunState state;
    private final Kernel kernel;
    private final Monitor monitor;
    private long events;
    private long flushedCustomers;
    private double flushedAt;

    /** For a scenario of which nothing is known, so that its events may tie. */
    public EventEngine(Scenario scenario, Function<String, RandomStream> streams, Needs needs, Monitor monitor) {
        this(scenario, Timekeeping.COMPENSATED, streams, needs, monitor);
    }

    public EventEngine(
            Scenario scenario,
            Timekeeping timekeeping,
            Function<String, RandomStream> streams,
            Needs needs,
            Monitor monitor) {
        this.monitor = monitor;
        state = new RunState(timekeeping, needs.draws());
        kernel = state.kernel();
        scenario.build(new Run(state, streams, needs));
        state.ledger().close();
    }

    @Override
    public void advance(long customers, double time) {
        double polledAt = now();
        while (state.customers() < customers || state.isArrivalUnderWay()) {
            if (!kernel.step(time)) {
                if (Double.isInfinite(time)) {
                    throw new NoAnswerException(
                            TOO_LITTLE_DATA, "the model ran out of events after " + customers() + " customers");
                }
                return;
            }
            if (++events % EVENTS_BETWEEN_POLLS == 0) {
                if (monitor.isCancelled()) {
                    return;
                }
                boolean nearingHorizon = Double.isFinite(time) && now() > polledAt;
                if (!nearingHorizon) {
                    requireCustomers();
                }
                polledAt = now();
            }
        }
    }

    private void requireCustomers() {
        if (events > MOST_EVENTS_PER_CUSTOMER * (customers() + 1000)) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "only " + customers() + " customers arrived in " + Text.count(events)
                            + " events; they are too rare to simulate (a scenario counts them with arrivals or countCustomer)");
        }
    }

    @Override
    public long customers() {
        return state.customers();
    }

    @Override
    public double now() {
        return kernel.now();
    }

    /** The laws that it draws from, if its plan of draws listens for them. */
    public List<Origin> origins() {
        return state.ledger().declared();
    }

    /** The regimes that its parts have declared, in an order that is the same in every run. */
    public List<Regime> regimes() {
        return state.regimes();
    }

    @Override
    public void startMeasuring() {
        flush(List.of());
        // Without a warm-up, what was drawn to set the run up is part of it.
        if (now() > 0) {
            state.ledger().startMeasuring();
        }
        state.startMeasuring();
    }

    @Override
    public Summary flush() {
        return flush(state.ledger().flush());
    }

    private Summary flush(List<Drawn> draws) {
        double elapsed = now() - flushedAt;
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        state.flushObservers(elapsed, samples);
        state.flushFollowers(elapsed, samples);
        Summary summary = new Summary(customers() - flushedCustomers, elapsed, samples, draws);
        flushedCustomers = customers();
        flushedAt = now();
        return summary;
    }

    @Override
    public Summary drain(boolean keepArriving) {
        state.close(keepArriving);
        new Drain(state, monitor, events).run();
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        state.flushFollowers(0, samples);
        state.limit().release();
        return new Summary(0, 0, samples);
    }
}
