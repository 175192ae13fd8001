package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.internal.draws.StateView;
import dev.lindley.simulator.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A station's state as a few numbers, by which the martingale controls weigh each draw. None reveals a draw that has not
 * been recorded. The number and the work are near zero where the line begins, since states are resolved most finely there.
 */
final class StationViews {
    /** Work is told in quarters of a mean service. */
    private static final double STEPS = 4;

    private final Workload workload;
    private final int centre;
    private final boolean hasPriorities;
    private final int[] byClass;
    private final StateView number;
    private final StateView[] numberOfClass;

    /** By level. Each is shown only while its level is in force. */
    private final StateView[] numberAtLevel;

    private final StateView[] ageOfLevel;
    private final List<StateView> views = new ArrayList<>();

    private int present;
    private int level;

    StationViews(Run run, Station station, String scope, Ramp backlog, @Nullable SpeedControl control) {
        workload = new Workload(run.kernel(), station, backlog);
        centre = station.servers() == Station.UNLIMITED ? (int) workload.offered() : station.servers();
        hasPriorities = station.canWait()
                && (station.discipline() == Discipline.Standard.PRIORITY
                        || station.discipline() == Discipline.Standard.PREEMPTIVE);
        int classes = station.classes().size();
        int levels = station.control().size() + 1;
        byClass = new int[classes];
        number = StateView.startingAt(-centre);
        numberOfClass = several(classes, k -> StateView.startingAt(0));
        numberAtLevel = several(levels, k -> StateView.startingAt(-centre));
        DoubleSupplier age = () -> workload.inServices(control == null ? 0 : run.now() - control.since());
        ageOfLevel = several(levels, k -> StateView.computedBy(signedAge(station.control(), k, age)));
        IntStream.range(1, levels).forEach(k -> show(k, false));

        views.add(StateView.following(backlog, STEPS * workload.inServices(1), -STEPS * centre));
        views.add(number);
        // The first level and the last class are implied by the others.
        views.addAll(List.of(numberAtLevel).subList(1, levels));
        IntStream.range(0, levels)
                .filter(k -> run.needs().spreads().contains(Metric.visit(k).in(scope)))
                .forEach(k -> views.add(ageOfLevel[k]));
        IntStream.range(0, classes - 1).forEach(k -> views.add(ofClass(k)));
    }

    /** The most telling first. */
    List<StateView> all() {
        return views;
    }

    Workload workload() {
        return workload;
    }

    /** For a service that has been recorded. */
    void began(Visit visit) {
        if (hasPriorities) {
            workload.began(visit);
        }
    }

    /** @param newLevel the level of control after the change */
    void presentChanged(Visit visit, int change, int newLevel) {
        present += change;
        number.set(present - centre);
        if (newLevel != level) {
            show(level, false);
            show(newLevel, true);
            level = newLevel;
        }
        if (level > 0) {
            numberAtLevel[level].set(present - centre);
        }
        if (byClass.length > 1 && !hasPriorities) {
            byClass[visit.classIndex()] += change;
            numberOfClass[visit.classIndex()].set(byClass[visit.classIndex()]);
        }
    }

    /** A class with priority waits for its own work, and hardly for that of the classes below. */
    private StateView ofClass(int classIndex) {
        return hasPriorities
                ? StateView.computedBy(() -> STEPS * workload.ofClass(classIndex))
                : numberOfClass[classIndex];
    }

    /**
     * What a draw adds to the square of a visit's length grows with the visit's age. A middle level is left on either side,
     * so there more work lengthens the visit below the middle of its range, and shortens it above.
     */
    private DoubleSupplier signedAge(List<Level> control, int ofLevel, DoubleSupplier age) {
        if (ofLevel == 0 || ofLevel == control.size()) {
            return age;
        }
        double least = control.get(ofLevel - 1).below();
        double most = control.get(ofLevel).above();
        double middle = (least + most) / 2;
        double perHalfRange = 2 / (most - least + 1);
        return () -> STEPS * age.getAsDouble() * (workload.total() - middle) * perHalfRange;
    }

    private void show(int ofLevel, boolean shown) {
        numberAtLevel[ofLevel].showIf(shown);
        ageOfLevel[ofLevel].showIf(shown);
    }

    private static StateView[] several(int count, IntFunction<StateView> each) {
        return IntStream.range(0, count).mapToObj(each).toArray(StateView[]::new);
    }
}
