package dev.lindley.simulator.internal.draws;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One number that tells of a run's state. It is read at every draw, so there are three kinds, from the cheapest: one that its
 * owner sets, one that follows a {@link Ramp}, and one that is computed. They share a class, since a virtual call at each
 * reading would cost more than the reading.
 */
public final class StateView {
    /** In place of a slot, while the draws are not counted under this view. */
    static final int HIDDEN = -1;

    private final @Nullable Ramp ramp;
    private final double scale;
    private final double offset;
    private final @Nullable DoubleSupplier source;
    private int slot;
    private boolean shown = true;

    private StateView(@Nullable Ramp ramp, double scale, double offset, @Nullable DoubleSupplier source) {
        this.ramp = ramp;
        this.scale = scale;
        this.offset = offset;
        this.source = source;
    }

    /** A view whose value is given to {@link #set}. */
    public static StateView startingAt(double value) {
        StateView view = new StateView(null, 1, 0, null);
        view.set(value);
        return view;
    }

    /** The view of scale × ramp + offset. */
    public static StateView following(Ramp ramp, double scale, double offset) {
        return new StateView(ramp, scale, offset, null);
    }

    /** A scenario's source may give NaN, and the draw is then not counted under this view. */
    public static StateView computedBy(DoubleSupplier source) {
        return new StateView(null, 1, 0, source);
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
        if (ramp != null) {
            return StateSums.slotOf(scale * ramp.value() + offset);
        }
        if (source == null) {
            return slot;
        }
        double value = source.getAsDouble();
        return Double.isNaN(value) ? HIDDEN : StateSums.slotOf(value);
    }
}
