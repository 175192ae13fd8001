package dev.lindley.simulator.internal.parts;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Law;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.internal.draws.StateView;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.random.internal.Recorded;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.internal.CustomerLimit;
import dev.lindley.simulator.run.internal.RunState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A station at work: it admits customers, and moves them between its line and its servers. A lone station, a network's
 * nodes, the primary groups of an overflow and a scenario's facilities are all service centres.
 */
public final class ServiceCentre {
    private final RunState state;
    private final Kernel kernel;
    private final CustomerLimit limit;
    private final Station station;
    private final StreamNames streams;
    private final StationListener listener;
    private final WaitingLine line;
    private final Servers servers;
    private final @Nullable SpeedControl control;
    private final Sampler[] work;
    private final @Nullable Sampler[] patience;

    /** By class; empty if nobody ever balks. */
    private final Hesitation[] hesitation;

    /** By class. A service is recorded once it begins to matter, so that no state reveals it before. */
    private final @Nullable Recorder[] services;

    private final boolean ranksByWork;
    private final @Nullable StationViews views;

    /** The arrivals that are held back to make a crowd; null in an ordinary run. */
    private @Nullable List<Runnable> gathered;

    private int crowd;

    private @Nullable Consumer<Visit> exit;
    private long tickets;
    private int present;
    private int atDoor;

    public ServiceCentre(Run run, Station station, StreamNames streams, StationListener listener) {
        state = run.state();
        kernel = run.kernel();
        limit = state.limit();
        this.station = station;
        this.streams = streams;
        this.listener = listener;
        DisciplineParts discipline = DisciplineParts.of(station.discipline(), () -> run.stream(streams.randomOrder()));
        line = discipline.line();
        Ramp backlog = new Ramp(kernel);
        servers = switch (discipline.service()) {
            case UNINTERRUPTED -> new DedicatedServers(kernel, station.servers(), false, backlog, this::complete);
            case PREEMPTIVE -> new DedicatedServers(kernel, station.servers(), true, backlog, this::complete);
            case SHARED -> new SharedProcessor(kernel, state.timekeeping(), station.servers(), backlog, this::complete);
        };
        control = station.control().isEmpty() ? null : new SpeedControl(station, servers, listener);
        ranksByWork = station.discipline() instanceof Discipline.Ranked;
        views = state.ledger().wantsStates() ? new StationViews(run, station, streams.scope(), backlog, control) : null;
        views().stream().limit(1).forEach(state.ledger()::share);

        List<CustomerClass> classes = station.classes();
        work = new Sampler[classes.size()];
        services = new Recorder[classes.size()];
        patience = new Sampler[classes.size()];
        hesitation = new Hesitation[classes.stream().allMatch(c -> c.balking().isNever()) ? 0 : classes.size()];
        for (int k = 0; k < classes.size(); k++) {
            CustomerClass c = classes.get(k);
            work[k] = Sampler.of(c.service(), run.stream(streams.service(c)));
            services[k] = tap(streams.service(c)).recorder(Origin.Role.SERVICE, c.service());
            Law longestWait = c.patience();
            if (longestWait != null) {
                patience[k] = Recorded.by(
                        tap(streams.patience(c)).recorder(Origin.Role.PATIENCE, longestWait),
                        Sampler.of(longestWait, run.stream(streams.patience(c))));
            }
            if (hesitation.length > 0) {
                hesitation[k] = new Hesitation(c.balking(), run.stream(streams.balking()), tap(streams.balking()));
            }
        }
        state.declare(() -> Congestion.allAt(this));
    }

    /** The tap of a stream whose draws act on this station. */
    public Tap tap(String stream) {
        return state.ledger().tap(stream, views());
    }

    /** Takes each customer's work from here in place of its class's law, and likewise the patience of a class that has any. */
    public void prescribe(Sampler works, Sampler longestWaits) {
        Arrays.fill(work, works);
        Arrays.setAll(patience, k -> patience[k] == null ? null : longestWaits);
    }

    /** Adds a listener for every customer who leaves, served or not. */
    public void onExit(Consumer<Visit> next) {
        exit = exit == null ? next : exit.andThen(next);
    }

    /** The number waiting or in service, and those who were sent at this instant and await their turn to enter. */
    public int present() {
        return present + atDoor;
    }

    /** A customer arrives alone. */
    public void arrive(int classIndex, @Nullable Passage passage) {
        arrive(classIndex, passage, true);
    }

    /** Every kind of arrival comes through here, so that none overtakes a departure or a timeout of its instant. */
    void arrive(int classIndex, @Nullable Passage passage, boolean firstOfBatch) {
        if (gathered == null && !kernel.arrivalMustWait()) {
            enter(classIndex, passage, firstOfBatch);
            return;
        }
        atDoor++;
        limit.add(1);
        Runnable entry = () -> {
            atDoor--;
            limit.add(-1);
            enter(classIndex, passage, firstOfBatch);
        };
        if (gathered == null) {
            state.defer(entry);
        } else {
            holdBack(gathered, entry);
        }
    }

    /** Holds arrivals back until so many are present, and then lets them all in, with none balking. */
    void gather(int size) {
        crowd = size;
        gathered = new ArrayList<>();
    }

    boolean isGathering() {
        return gathered != null;
    }

    private void holdBack(List<Runnable> entries, Runnable entry) {
        entries.add(entry);
        if (present() >= crowd) {
            entries.forEach(Runnable::run);
            gathered = null;
        }
    }

    /** The same gaps, of which the views learn once each has been drawn and recorded. */
    Sampler announcing(int classIndex, Sampler gaps) {
        if (views == null) {
            return gaps;
        }
        Workload workload = views.workload();
        return () -> {
            double gap = gaps.next();
            workload.expectArrival(classIndex, gap);
            return gap;
        };
    }

    int level() {
        return control == null ? 0 : control.level();
    }

    List<StateView> views() {
        return views == null ? List.of() : views.all();
    }

    Station station() {
        return station;
    }

    StreamNames streams() {
        return streams;
    }

    private void enter(int classIndex, @Nullable Passage passage, boolean firstOfBatch) {
        if (firstOfBatch) {
            listener.arrivalInstant();
        }
        // Work is drawn on arrival, so variants of a model give each customer the same service.
        Visit visit =
                new Visit(classIndex, kernel.now(), work[classIndex].next(), tickets++, passage, state.isMeasuring());
        if (ranksByWork) {
            record(visit);
        }
        listener.arrived(visit);
        if (present >= station.capacity()) {
            turnAway(visit, Outcome.REFUSED);
        } else if (servers.hasRoom()) {
            count(visit, 1);
            start(visit);
        } else {
            meetBusyServers(visit);
        }
    }

    private void meetBusyServers(Visit visit) {
        Visit displaced = servers.preemptFor(visit);
        if (displaced != null) {
            count(visit, 1);
            queue(displaced);
            start(visit);
        } else if (balks(visit)) {
            turnAway(visit, Outcome.BALKED);
        } else {
            count(visit, 1);
            queue(visit);
            setTimeout(visit);
        }
    }

    private boolean balks(Visit visit) {
        return hesitation.length > 0 && gathered == null && hesitation[visit.classIndex()].balks(line.size());
    }

    private void setTimeout(Visit visit) {
        Sampler longestWait = patience[visit.classIndex()];
        if (longestWait != null) {
            visit.timeout = new Event(kernel, Event.Stage.TIMEOUT) {
                @Override
                protected void fire() {
                    abandon(visit);
                }
            };
            visit.timeout.scheduleIn(longestWait.next());
        }
    }

    private void queue(Visit visit) {
        visit.waitingSince = kernel.now();
        line.add(visit);
        waitingChanged(visit, 1);
    }

    private void stopWaiting(Visit visit) {
        visit.waited += kernel.now() - visit.waitingSince;
        if (visit.timeout != null) {
            visit.timeout.cancel();
            visit.timeout = null;
        }
        waitingChanged(visit, -1);
    }

    private void waitingChanged(Visit visit, int change) {
        listener.waitingChanged(visit, change);
        if (views != null) {
            views.workload().waitingChanged(visit, change);
        }
    }

    private void start(Visit visit) {
        if (Double.isNaN(visit.start)) {
            visit.start = kernel.now();
            if (!ranksByWork) {
                record(visit);
            }
            if (views != null) {
                views.began(visit);
            }
        }
        servers.serve(visit);
    }

    private void record(Visit visit) {
        Recorder recorder = services[visit.classIndex()];
        if (recorder != null) {
            recorder.record(visit.work());
        }
    }

    private void turnAway(Visit visit, Outcome outcome) {
        visit.outcome = outcome;
        leave(visit);
    }

    private void abandon(Visit visit) {
        stopWaiting(visit);
        visit.outcome = Outcome.ABANDONED;
        line.noteAbandonment();
        count(visit, -1);
        leave(visit);
    }

    private void complete(Visit visit) {
        visit.outcome = Outcome.SERVED;
        count(visit, -1);
        if (line.size() > 0) {
            Visit next = line.take();
            stopWaiting(next);
            start(next);
        }
        leave(visit);
    }

    private void count(Visit visit, int change) {
        present += change;
        limit.add(change);
        listener.presentChanged(visit, change);
        if (control != null) {
            control.update(present, kernel.now());
        }
        if (views != null) {
            views.presentChanged(visit, change, level());
        }
    }

    private void leave(Visit visit) {
        visit.end = kernel.now();
        listener.left(visit);
        if (exit != null) {
            exit.accept(visit);
        }
    }
}
