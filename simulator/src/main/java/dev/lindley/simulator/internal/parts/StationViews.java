package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A station's state as a few numbers, by which the martingale controls weigh each draw. None reveals a service that has
 * not begun. All are in customers, and near zero where the line begins, since states are resolved most finely there.
 */
final class StationViews {
    /** Work is told in quarters of a mean service. */
    private static final double STEPS = 4;

    private final double[] means;
    private final int[] byClass;
    private final List<DoubleSupplier> views = new ArrayList<>();

    private int present;

    /** What those in the line are expected to need. */
    private double waitingWork;

    StationViews(Run run, Station station, String scope, Servers servers, @Nullable SpeedControl control) {
        means = station.classes().stream().mapToDouble(c -> c.service().mean()).toArray();
        byClass = new int[means.length];
        double unit = StatUtils.mean(means);
        int centre = station.servers() == Station.UNLIMITED ? offeredLoad(station) : station.servers();
        views.add(() -> present - centre);
        views.add(() -> STEPS * ((servers.workInService() + waitingWork) / unit - centre));
        for (int k = 1; control != null && k <= station.control().size(); k++) {
            int level = k;
            views.add(() -> control.level() == level ? present - centre : Double.NaN);
        }
        for (int k = 0; control != null && k <= station.control().size(); k++) {
            int level = k;
            // What a draw adds to the square of a visit's length grows with how long the visit has lasted.
            if (run.needs().spreads().contains(Metric.visit(k).in(scope))) {
                views.add(() -> control.level() == level ? (run.now() - control.since()) / unit : Double.NaN);
            }
        }
        for (int k = 0; k < means.length - 1; k++) {
            int index = k;
            views.add(() -> byClass[index]);
        }
    }

    /** The most telling first. */
    List<DoubleSupplier> all() {
        return views;
    }

    void presentChanged(Visit visit, int change) {
        present += change;
        byClass[visit.classIndex()] += change;
    }

    void waitingChanged(Visit visit, int change) {
        waitingWork += change * (Double.isNaN(visit.start) ? means[visit.classIndex()] : visit.remaining);
    }

    private static int offeredLoad(Station station) {
        return (int) station.classes().stream()
                .mapToDouble(c -> c.offeredRate().orElse(0) * c.service().mean())
                .sum();
    }
}
