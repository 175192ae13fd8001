package dev.lindley.simulator.internal.draws;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records the draws from one origin, each with the state just before it. That state must not reveal the draw. */
public final class Recorder {
    private final @Nullable Terms terms;
    private StateView[] states = {};

    /** By view, the slots of {@link StateSums}. */
    private double[][] views = {};

    private long count;
    private long inWarmup;
    private double largest;
    private double[] sums = new double[Terms.COUNT];
    private double inFarTail;

    Recorder(@Nullable Terms terms) {
        this.terms = terms;
    }

    public void record(double draw) {
        count++;
        if (draw > largest) {
            largest = draw;
        }
        if (terms == null) {
            return;
        }
        double x = draw * terms.perUnit;
        double low = Math.min(x, terms.low);
        double middle = Math.min(x, terms.middle);
        double high = Math.min(x, terms.high);
        add(sums, 0, low, middle, high);
        if (x > terms.high) {
            inFarTail += terms.farTail().of(x);
        }
        for (int view = 0; view < views.length; view++) {
            int slot = states[view].slot();
            if (slot != StateView.HIDDEN) {
                views[view][slot * StateSums.WIDTH]++;
                add(views[view], slot * StateSums.WIDTH + 1, low, middle, high);
            }
        }
    }

    void watch(List<StateView> chosen) {
        states = chosen.toArray(StateView[]::new);
        views = new double[states.length][(2 * StateSums.LAST_SLOT + 1) * StateSums.WIDTH];
    }

    void startMeasuring() {
        inWarmup = count;
        largest = 0;
        Arrays.stream(views).forEach(view -> Arrays.fill(view, 0));
    }

    Drawn flush() {
        Drawn drawn = new Drawn(
                true,
                count,
                count - inWarmup,
                largest,
                sums,
                inFarTail,
                Arrays.stream(views).map(StateSums::of).toList());
        count = 0;
        sums = new double[Terms.COUNT];
        inFarTail = 0;
        startMeasuring();
        return drawn;
    }

    private static void add(double[] into, int at, double low, double middle, double high) {
        into[at] += low;
        into[at + 1] += middle;
        into[at + 2] += high;
        into[at + 3] += high * high;
    }
}
