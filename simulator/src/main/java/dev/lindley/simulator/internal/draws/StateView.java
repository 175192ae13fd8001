package dev.lindley.simulator.internal.draws;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One number that tells of a run's state. It is read at every draw, so one that changes only at events is kept up to date by
 * its owner, and only one that moves with the clock is computed when it is read.
 */
public final class StateView {
    /** In place of a slot, while the draws are not counted under this view. */
    static final int HIDDEN = -1;

    private final @Nullable DoubleSupplier source;
    private int slot;
    private boolean shown = true;

    private StateView(@Nullable DoubleSupplier source) {
        this.source = source;
    }

    /** A view whose value is given to {@link #set}. */
    public static StateView startingAt(double value) {
        StateView view = new StateView(null);
        view.set(value);
        return view;
    }

    /** A scenario's source may give NaN, and the draw is then not counted under this view. */
    public static StateView computedBy(DoubleSupplier source) {
        return new StateView(source);
    }

    public void set(double value) {
        slot = StateSums.slotOf(value);
    }

    /** Views that are shown in turn split one state by another, such as the number present by the level of control. */
    public void showIf(boolean condition) {
        shown = condition;
    }

    int slot() {
        if (!shown) {
            return HIDDEN;
        }
        if (source == null) {
            return slot;
        }
        double value = source.getAsDouble();
        return Double.isNaN(value) ? HIDDEN : StateSums.slotOf(value);
    }
}
