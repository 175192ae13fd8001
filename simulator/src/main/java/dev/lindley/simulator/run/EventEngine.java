package dev.lindley.simulator.run;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/** Drives a scenario on the event kernel. */
public final class EventEngine implements Engine {
    private static final int EVENTS_BETWEEN_POLLS = 1 << 16;
    /** Beyond this many events for each customer, no useful run would ever end. */
    private static final long MOST_EVENTS_PER_CUSTOMER = 50_000;

    private final Run run;
    private final Kernel kernel;
    private final Monitor monitor;
    private long events;
    private long flushedCustomers;
    private double flushedAt;

    public EventEngine(Scenario scenario, Function<String, RandomStream> streams, Needs needs, Monitor monitor) {
        this.monitor = monitor;
        run = new Run(streams, needs);
        kernel = run.kernel();
        scenario.build(run);
    }

    @Override
    public void advance(long customers, double time) {
        double polledAt = now();
        while (run.customers < customers) {
            if (!kernel.step(time)) {
                if (Double.isInfinite(time)) {
                    throw new NoAnswerException(
                            TOO_LITTLE_DATA, "the model ran out of events after " + run.customers + " customers");
                }
                return;
            }
            if (++events % EVENTS_BETWEEN_POLLS == 0) {
                if (monitor.isCancelled()) {
                    return;
                }
                if (events > MOST_EVENTS_PER_CUSTOMER * (run.customers + 1000)
                        && (Double.isInfinite(time) || now() == polledAt)) {
                    throw new NoAnswerException(
                            PAST_LIMIT,
                            "only " + run.customers + " customers arrived in " + Text.count(events)
                                    + " events; they are too rare to simulate (a scenario counts them with arrivals or countCustomer)");
                }
                polledAt = now();
            }
        }
    }

    @Override
    public long customers() {
        return run.customers;
    }

    @Override
    public double now() {
        return kernel.now();
    }

    @Override
    public void startMeasuring() {
        flush();
        run.measuring = true;
    }

    @Override
    public Summary flush() {
        double elapsed = now() - flushedAt;
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        run.probes.forEach(probe -> probe.flush(elapsed, samples));
        run.followers.forEach(probe -> probe.flush(elapsed, samples));
        Summary summary = new Summary(run.customers - flushedCustomers, elapsed, samples);
        flushedCustomers = run.customers;
        flushedAt = now();
        return summary;
    }

    /** Gives up on what is still unfinished after twenty times the run's events; the followers then report it as censored. */
    @Override
    public Summary drain(boolean keepArriving) {
        run.measuring = false;
        run.closed = true;
        run.doorsShut = !keepArriving;
        long left = monitor.isCancelled() ? 5_000_000 : 20 * events + 20_000_000;
        while (run.unfinished > 0 && left > 0 && kernel.step(Double.POSITIVE_INFINITY)) {
            left--;
        }
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        run.followers.forEach(probe -> probe.flush(0, samples));
        return new Summary(0, 0, samples);
    }
}
