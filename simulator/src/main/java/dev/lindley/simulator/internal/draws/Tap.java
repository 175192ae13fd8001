package dev.lindley.simulator.internal.draws;

import dev.lindley.model.Discrete;
import dev.lindley.model.Law;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the samplers of one stream declare their laws, and get the recorders for their draws. */
public final class Tap {
    /** Records nothing. */
    public static final Tap NONE = new Tap(null, "", List.of());

    private final @Nullable Ledger ledger;
    private final String stream;
    private final List<StateView> views;

    Tap(@Nullable Ledger ledger, String stream, List<StateView> views) {
        this.ledger = ledger;
        this.stream = stream;
        this.views = views;
    }

    /** Whether it is worth describing a law to it. */
    public boolean isOn() {
        return ledger != null;
    }

    /** Null if the draws of this law are not recorded. */
    public @Nullable Recorder recorder(Origin.Role role, Law law) {
        return recorder("", role, law);
    }

    /** For one of several laws that share the stream. */
    public @Nullable Recorder recorder(String part, Origin.Role role, Law law) {
        return ledger == null ? null : ledger.recorder(new Origin(stream, part, role, law), views);
    }

    /** For a pick among the whole numbers from {@code first}, with these weights. */
    public @Nullable Recorder choice(String part, Origin.Role role, int first, List<Double> weights) {
        if (ledger == null) {
            return null;
        }
        double total = weights.stream().mapToDouble(weight -> weight).sum();
        List<Double> outcomes = IntStream.range(first, first + weights.size())
                .mapToObj(i -> (double) i)
                .toList();
        return recorder(
                part,
                role,
                new Discrete(
                        outcomes, weights.stream().map(weight -> weight / total).toList()));
    }
}
