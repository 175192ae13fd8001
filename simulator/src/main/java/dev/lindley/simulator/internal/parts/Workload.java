package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Station;
import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Kernel;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The work that a station has in hand, as far as the recorded draws tell: a service that has not begun counts at its mean. A
 * gap that is still running counts as negative work, that which would come in such a time, since it tells as much of the
 * waits to come as a service does. The unit is the classes' mean service.
 */
final class Workload {
    private final Kernel kernel;

    /** In units of time. The servers add the services in progress. */
    private final Ramp backlog;

    private final double shareOfServers;
    private final double servicesPerTime;
    private final Share[] byClass;

    /** One class's part. */
    private static final class Share {
        final double meanService;
        final double load;
        double waiting;
        double nextArrival;

        /** Whether its gaps are made known. Those of a finite population or an overflow are not. */
        boolean announced;

        /** When its services in progress would end, if they had all servers to themselves. */
        double busyUntil;

        Share(double meanService, double rate) {
            this.meanService = meanService;
            load = rate * meanService;
        }

        double besideService(double now) {
            return waiting - load * Math.max(0, nextArrival - now);
        }
    }

    Workload(Kernel kernel, Station station, Ramp backlog) {
        this.kernel = kernel;
        this.backlog = backlog;
        shareOfServers = 1.0 / station.servers();
        byClass = station.classes().stream()
                .map(c -> new Share(c.service().mean(), c.offeredRate().orElse(0)))
                .toArray(Share[]::new);
        servicesPerTime = 1
                / StatUtils.mean(Arrays.stream(byClass)
                        .mapToDouble(share -> share.meanService)
                        .toArray());
    }

    /** A time in this unit. */
    double inServices(double time) {
        return time * servicesPerTime;
    }

    /** The erlangs that arrive from outside. */
    double offered() {
        return Arrays.stream(byClass).mapToDouble(share -> share.load).sum();
    }

    /** It takes each announced arrival to be still to come, which holds until the run closes its doors. */
    double total() {
        return inServices(backlog.value());
    }

    /** Exact for the first class at one server. Otherwise it is rough, as it ignores interruptions; that costs variance, not bias. */
    double ofClass(int classIndex) {
        Share share = byClass[classIndex];
        return inServices(
                Math.max(0, share.busyUntil - kernel.now()) / shareOfServers + share.besideService(kernel.now()));
    }

    /** For a gap that has been recorded. */
    void expectArrival(int classIndex, double gap) {
        Share share = byClass[classIndex];
        if (share.announced) {
            backlog.addFalling(share.load, share.nextArrival);
        }
        share.announced = true;
        share.nextArrival = kernel.now() + gap;
        backlog.addFalling(-share.load, share.nextArrival);
    }

    /** For a service that has been recorded. Only {@link #ofClass} needs to be told. */
    void began(Visit visit) {
        Share share = byClass[visit.classIndex()];
        share.busyUntil = Math.max(share.busyUntil, kernel.now()) + visit.work() * shareOfServers;
    }

    void waitingChanged(Visit visit, int change) {
        Share share = byClass[visit.classIndex()];
        double work = change * (Double.isNaN(visit.start) ? share.meanService : visit.remaining);
        share.waiting += work;
        backlog.add(work);
    }
}
