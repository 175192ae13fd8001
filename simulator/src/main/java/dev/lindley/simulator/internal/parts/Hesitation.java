package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Balking;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.internal.draws.Tap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Decides whether one class's customers balk. */
final class Hesitation {
    /** Each probability in the table is a law of its own to record, so only the first few are. */
    private static final int MOST_RECORDED = 8;

    private final Balking balking;
    private final RandomStream stream;

    /** By the number waiting. */
    private final @Nullable Recorder[] recorders;

    Hesitation(Balking balking, RandomStream stream, Tap tap) {
        this.balking = balking;
        this.stream = stream;
        recorders = new Recorder[balking.join().size()];
        for (int waiting = 0; waiting < Math.min(recorders.length, MOST_RECORDED) && tap.isOn(); waiting++) {
            double join = balking.joining(waiting);
            recorders[waiting] = tap.choice(
                    "joining with probability " + Text.number(join), Origin.Role.CHOICE, 0, List.of(join, 1 - join));
        }
    }

    boolean balks(int waiting) {
        boolean balks = stream.nextDouble() > balking.joining(waiting);
        Recorder recorder = recorders[Math.min(waiting, recorders.length - 1)];
        if (recorder != null) {
            recorder.record(balks ? 1 : 0);
        }
        return balks;
    }
}
