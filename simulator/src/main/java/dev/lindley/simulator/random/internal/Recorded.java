package dev.lindley.simulator.random.internal;

import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.random.Sampler;
import org.jspecify.annotations.Nullable;

/** A sampler whose every draw is recorded. */
public final class Recorded implements Sampler {
    private final Recorder recorder;
    private final Sampler source;

    private Recorded(Recorder recorder, Sampler source) {
        this.recorder = recorder;
        this.source = source;
    }

    /** Without a recorder, the source itself. */
    public static Sampler by(@Nullable Recorder recorder, Sampler source) {
        return recorder == null ? source : new Recorded(recorder, source);
    }

    @Override
    public double next() {
        double draw = source.next();
        recorder.record(draw);
        return draw;
    }
}
