package dev.lindley.simulator;

import dev.lindley.simulator.internal.controls.Controls;
import dev.lindley.simulator.internal.controls.Taper;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Correction;
import dev.lindley.simulator.statistics.internal.Summary;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The runs to which an experiment's martingale controls are fitted. They have streams of their own, and grow with the
 * experiment: longer batches give a better fit, above all for rare events.
 */
final class Training {
    private static final int BATCHES = 512;
    private static final int MOST_IN_A_RUN = 64;

    /** In customers. A batch should also be long against the correlation time, since a draw acts on what follows it. */
    private static final double SHORTEST_BATCH = 200;

    private static final double CORRELATION_TIMES = 10;

    /** A batch of this length costs little, and a terminating run is cut into none shorter. */
    private static final double CHEAP_BATCH = 4096;

    /** It grows only once it should be this many times as large, since each round needs every fit anew. */
    private static final double OUTGROWN = 3;

    /** The pilot's and the other auxiliary runs have the indices between this and zero. */
    private static final long FIRST_INDEX = -1000;

    private final Setup setup;
    private final double horizon;
    private final boolean insisted;
    private final Workers workers;
    private final Monitor monitor;

    private List<Summary> batches = List.of();
    private List<Drawn> drawn = List.of();
    private long runs;
    private @Nullable Controls controls;

    /** The runs of one round: each of {@code tasks} adds up {@code repeats} of them, batch by batch. */
    private record Round(Replication plan, int tasks, long repeats, double customers) implements Serializable {
        List<Summary> run(long firstRun, Monitor monitor) {
            List<Summary> sum = List.of();
            for (long run = 0; run < repeats && !monitor.isCancelled(); run++) {
                List<Summary> more = plan.run(FIRST_INDEX - firstRun - run, monitor, null);
                sum = monitor.isCancelled() ? List.of() : plus(sum, more);
            }
            return sum;
        }
    }

    /** @param insisted whether it is done even for an experiment that is shorter than the training itself */
    Training(Setup measured, double horizon, boolean insisted, Workers workers, Monitor monitor) {
        Needs needs = measured.needs();
        setup = new Setup(
                measured.subject(),
                measured.streams().independent(),
                measured.metrics(),
                new Needs(needs.means(), needs.spreads(), needs.histograms(), Controls.BITS, needs.draws()),
                measured.warmup(),
                measured.overloaded());
        this.horizon = horizon;
        this.insisted = insisted;
        this.workers = workers;
        this.monitor = monitor;
    }

    /**
     * Trains as much as an experiment of this size is worth. The fit's error falls in proportion to the training, so the
     * best size is about the geometric mean of the experiment and the least training. An interrupted round is dropped.
     *
     * @param perRun the customers in a run to the horizon, if there is one
     */
    void keepUpWith(long measured, DoubleSupplier perRun) {
        if (!setup.needs().draws().hasStates() || monitor.isCancelled()) {
            return;
        }
        double shortest = Math.max(SHORTEST_BATCH, CORRELATION_TIMES * correlation());
        if (insisted) {
            shortest = Math.min(shortest, Math.max(CHEAP_BATCH, (double) measured / BATCHES));
        }
        double best = Math.sqrt(shortest * (double) measured / BATCHES);
        double trained = (double) customers() / BATCHES;
        if (controls == null || best > OUTGROWN * trained) {
            double batch = Math.max(shortest, best - trained);
            Round round = Double.isFinite(horizon) ? terminating(batch, perRun.getAsDouble()) : steady(batch);
            if (insisted || round.customers() <= (double) measured) {
                run(round, measured);
            }
        }
    }

    /** Whether there will be controls once the experiment is long enough. */
    boolean isPending() {
        return controls == null && setup.needs().draws().hasStates();
    }

    long customers() {
        return batches.stream().mapToLong(Summary::customers).sum();
    }

    List<Drawn> drawn() {
        return drawn;
    }

    Correction correctionOf(List<Summary> groups) {
        return controls == null ? Correction.NONE : controls.of(groups);
    }

    private Round steady(double batch) {
        Replication plan = new Replication(setup, MOST_IN_A_RUN * (long) batch, horizon, MOST_IN_A_RUN);
        return new Round(plan, BATCHES / MOST_IN_A_RUN, 1, BATCHES * batch);
    }

    private Round terminating(double batch, double perRun) {
        int cuts = Integer.highestOneBit((int) Math.max(1, Math.min(MOST_IN_A_RUN, perRun / CHEAP_BATCH)));
        long repeats = Math.max(1, Math.round(batch * cuts / perRun));
        int tasks = BATCHES / cuts;
        return new Round(new Replication(setup, 0, horizon, cuts), tasks, repeats, tasks * (double) repeats * perRun);
    }

    private void run(Round round, long measured) {
        monitor.begin("training the controls", (long) round.customers());
        long first = runs;
        List<Summary> more = workers
                .map(round.tasks(), (task, watcher) -> round.run(first + task * round.repeats(), watcher), monitor)
                .stream()
                .flatMap(List::stream)
                .toList();
        if (!monitor.isCancelled()) {
            runs += round.tasks() * round.repeats();
            batches = plus(batches, more);
            drawn = Summary.drawnIn(batches);
            controls = new Controls(setup.needs().draws(), batches, taper(round), measured);
        }
    }

    private Taper taper(Round round) {
        if (Double.isFinite(horizon)) {
            return Taper.NONE;
        }
        // Later rounds lengthen a batch by a stretch of another run, which leaves its edges as they were.
        return Taper.of(round.customers() / BATCHES / correlation(), MOST_IN_A_RUN);
    }

    /** A warm-up that was given stands in for the correlation time, if no pilot run has measured that. */
    private double correlation() {
        Warmup warmup = setup.warmup();
        return warmup.correlation() > 0
                ? warmup.correlation()
                : Math.max(1, (double) warmup.customers() / CORRELATION_TIMES);
    }

    private static List<Summary> plus(List<Summary> some, List<Summary> more) {
        return some.isEmpty()
                ? more
                : IntStream.range(0, more.size())
                        .mapToObj(i -> some.get(i).plus(more.get(i)))
                        .toList();
    }
}
