package dev.lindley.simulator.kernel;

/** Something that happens at a time. An event can be scheduled again and again, so a model need not allocate as it runs. */
public abstract class Event {
    /** Events at the same instant fire in the order of these stages, and within a stage in the order they were scheduled. */
    public enum Stage {
        DEPARTURE,
        TIMEOUT,
        ORDINARY,
        ARRIVAL
    }

    private final Kernel kernel;
    final long stageOrder;
    final boolean precedesOrdinary;
    long order;
    /** What its time lacks of the exact sum of the delays that led to it. */
    double residue;

    int position = -1;

    @SuppressWarnings("EnumOrdinal") // The order of declaration is the documented order of firing.
    protected Event(Kernel kernel, Stage stage) {
        this.kernel = kernel;
        stageOrder = (long) stage.ordinal() << 60;
        precedesOrdinary = stage.compareTo(Stage.ORDINARY) < 0;
    }

    /** What happens. The event is not pending during the call, and may schedule itself again. */
    protected abstract void fire();

    /** Schedules the event {@code delay} from now, in place of any time it was pending for. */
    public final void scheduleIn(double delay) {
        kernel.scheduleIn(this, delay);
    }

    /** Schedules it for a reading of the clock. A chain of {@code scheduleAt(now() + delay)} gathers rounding errors; one of {@link #scheduleIn} does not. */
    public final void scheduleAt(double time) {
        kernel.scheduleAt(this, time);
    }

    /** Takes the event off the list, if it is on it. */
    public final void cancel() {
        kernel.cancel(this);
    }

    public final boolean isPending() {
        return position >= 0;
    }

    /** When the event will fire; infinite if it is not pending. */
    public final double time() {
        return position >= 0 ? kernel.timeOf(this) : Double.POSITIVE_INFINITY;
    }
}
