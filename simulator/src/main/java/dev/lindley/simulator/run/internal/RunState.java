package dev.lindley.simulator.run.internal;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Metric;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Ledger;
import dev.lindley.simulator.internal.draws.StateView;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Probe;
import dev.lindley.simulator.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import umontreal.ssj.rng.RandomStream;

/** What a replication's engine and its built-in parts know of it, beyond what {@code Run} shows to a scenario. */
public final class RunState {
    private enum Phase {
        WARMING_UP,
        MEASURING,
        DRAINING
    }

    private final Timekeeping timekeeping;
    private final Kernel kernel;
    private final Ledger ledger;
    private final List<Supplier<List<Regime>>> regimes = new ArrayList<>();
    private final CustomerLimit limit = new CustomerLimit();
    private final StatisticNames names = new StatisticNames();
    private final List<Probe> observers = new ArrayList<>();
    /** Probes that follow a measured customer beyond the end of the window. */
    private final List<Probe> followers = new ArrayList<>();

    private Phase phase = Phase.WARMING_UP;
    private boolean doorsOpen = true;
    private long customers;
    private long unfinished;
    private long finished;
    private int deferredArrivals;

    RunState(Timekeeping timekeeping, DrawPlan draws) {
        ledger = new Ledger(draws);
        this.timekeeping = timekeeping;
        kernel = new Kernel(timekeeping);
    }

    public Kernel kernel() {
        return kernel;
    }

    public Timekeeping timekeeping() {
        return timekeeping;
    }

    public StatisticNames names() {
        return names;
    }

    public CustomerLimit limit() {
        return limit;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** The gaps of a process, whose draws are recorded and whose rare phases are regimes. */
    public Sampler gaps(String name, Arrivals process, RandomStream stream, List<StateView> views) {
        return Sampler.gaps(process, stream, ledger.tap(name, views), phases -> {
            ledger.share(StateView.computedBy(phases::current));
            declare(() -> RarePhase.allOf(name, phases, limit));
        });
    }

    /** They are worked out only for a trial. */
    public void declare(Supplier<List<Regime>> some) {
        regimes.add(some);
    }

    List<Regime> regimes() {
        return regimes.stream().flatMap(some -> some.get().stream()).toList();
    }

    public long customers() {
        return customers;
    }

    public void countCustomer() {
        customers++;
    }

    public void observe(Probe probe) {
        observers.add(probe);
    }

    public void follow(Probe probe) {
        followers.add(probe);
    }

    public boolean isMeasuring() {
        return phase == Phase.MEASURING;
    }

    public boolean isClosed() {
        return phase == Phase.DRAINING;
    }

    /** Whether the arrival processes still run. */
    public boolean areDoorsOpen() {
        return doorsOpen;
    }

    public void hold() {
        unfinished++;
    }

    public void release() {
        unfinished--;
        finished++;
    }

    /** Runs {@code arrival} later in this instant, in the arrival stage. */
    public void defer(Runnable arrival) {
        deferredArrivals++;
        kernel.event(Event.Stage.ARRIVAL, () -> {
                    deferredArrivals--;
                    arrival.run();
                })
                .scheduleIn(0);
    }

    /** Whether customers who were sent at this instant have still to get in, or to leave after no time at all. */
    boolean isArrivalUnderWay() {
        return deferredArrivals > 0 || kernel.arrivalMustWait();
    }

    long unfinished() {
        return unfinished;
    }

    long finished() {
        return finished;
    }

    void startMeasuring() {
        phase = Phase.MEASURING;
    }

    void close(boolean keepArriving) {
        phase = Phase.DRAINING;
        doorsOpen = keepArriving;
    }

    void flushObservers(double elapsed, Map<Metric, Sample> into) {
        observers.forEach(probe -> probe.flush(elapsed, into));
    }

    void flushFollowers(double elapsed, Map<Metric, Sample> into) {
        followers.forEach(probe -> probe.flush(elapsed, into));
    }
}
