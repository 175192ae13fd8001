package dev.lindley.validation;

import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Small models and short checks for the tests. */
final class Queues {
    /** M/M/1 at a load of 0.5: L = 1, W = 2, and the stay is exponential. */
    static final Station HALF = queue(0.5).build();

    private Queues() {}

    static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    /** A check that its first look decides. */
    static Check quick(Check check) {
        return check.tolerance(0.2).budget(1_000_000).simulation(s -> s.workers(Workers.threads(1)));
    }

    static Check quick(Model model) {
        return quick(Check.of(model));
    }

    /** 6,400 customers of {@link #HALF} with room for 30, of whom none is lost. */
    static Results briefRun() {
        return Simulation.of(queue(0.5).capacity(30).build())
                .metrics(Metric.L, Metric.P_LOSS)
                .piloted(new Warmup(50, true, true, 10, 2, List.of(), 64))
                .workers(Workers.threads(1))
                .customers(400)
                .run();
    }

    /** Cancels once this many stages have begun. A check's first stage is its pilot, and each look is one more. */
    static Monitor cancellingAtStage(int last) {
        AtomicInteger stages = new AtomicInteger();
        return new Monitor() {
            @Override
            public void begin(String stage, long customers) {
                stages.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return stages.get() >= last;
            }
        };
    }

    static Interval between(double low, double high) {
        return new Interval((low + high) / 2, (high - low) / 8, low, high);
    }
}
