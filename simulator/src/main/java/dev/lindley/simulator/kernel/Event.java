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
    long order;
    int position = -1;

    @SuppressWarnings("EnumOrdinal") // The order of declaration is the documented order of firing.
    protected Event(Kernel kernel, Stage stage) {
        this.kernel = kernel;
        stageOrder = (long) stage.ordinal() << 60;
    }

    /** What happens. The event is not pending during the call, and may schedule itself again. */
    protected abstract void fire();

    /** Schedules the event {@code delay} from now, in place of any time it was pending for. */
    public final void scheduleIn(double delay) {
        kernel.schedule(this, kernel.now() + delay);
    }

    public final void scheduleAt(double time) {
        kernel.schedule(this, time);
    }

    /** Takes the event off the list, if it is on it. */
    public final void cancel() {
        if (position >= 0) {
            kernel.remove(this);
        }
    }

    public final boolean isPending() {
        return position >= 0;
    }

    /** When the event will fire; infinite if it is not pending. */
    public final double time() {
        return position >= 0 ? kernel.timeAt(position) : Double.POSITIVE_INFINITY;
    }
}
