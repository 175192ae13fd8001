package dev.lindley.simulator.internal.draws;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** What a stretch of a run drew from one origin. */
public final class Drawn implements Serializable {
    /** That of a run that did not declare the origin. */
    public static final Drawn ABSENT = new Drawn(false, 0, 0, 0, new double[Terms.COUNT], 0, List.of());

    private final boolean declared;
    private final long count;
    private final long measured;
    private final double largest;
    private final double[] sums;
    private final double inFarTail;
    private final List<StateSums> views;

    Drawn(
            boolean declared,
            long count,
            long measured,
            double largest,
            double[] sums,
            double inFarTail,
            List<StateSums> views) {
        this.declared = declared;
        this.count = count;
        this.measured = measured;
        this.largest = largest;
        this.sums = sums;
        this.inFarTail = inFarTail;
        this.views = views;
    }

    /** Adds up two stretches, origin by origin. A stretch without a record has an empty list. */
    public static List<Drawn> plus(List<Drawn> some, List<Drawn> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return some.isEmpty() ? others : some;
        }
        return IntStream.range(0, some.size())
                .mapToObj(i -> some.get(i).plus(others.get(i)))
                .toList();
    }

    /** False for a scenario's law that differs from run to run. */
    public boolean isDeclared() {
        return declared;
    }

    /** The draws, those of the warm-up included. */
    public long count() {
        return count;
    }

    /** The sum of one of the origin's {@link Terms} over all {@link #count} draws. */
    public double sum(int term) {
        return sums[term];
    }

    /** The same for its {@link FarTail}. */
    public double inFarTail() {
        return inFarTail;
    }

    /** The draws after the warm-up. */
    public long measured() {
        return measured;
    }

    /** The largest draw after the warm-up; zero if there was none. */
    public double largest() {
        return largest;
    }

    public int views() {
        return views.size();
    }

    /** The draws after the warm-up, by one view of the state before them. */
    public StateSums view(int index) {
        return index < views.size() ? views.get(index) : StateSums.EMPTY;
    }

    private Drawn plus(Drawn other) {
        return new Drawn(
                declared || other.declared,
                count + other.count,
                measured + other.measured,
                Math.max(largest, other.largest),
                MathArrays.ebeAdd(sums, other.sums),
                inFarTail + other.inFarTail,
                IntStream.range(0, Math.max(views(), other.views()))
                        .mapToObj(i -> view(i).plus(other.view(i)))
                        .toList());
    }
}
