package dev.lindley.simulator.internal.draws;

import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Which draws the runs of an experiment record, and what is known of their laws. */
public final class DrawPlan implements Serializable {
    public static final DrawPlan NONE = new DrawPlan(List.of(), Depth.TAILS);

    /** Records nothing, but has a run declare its origins. */
    public static final DrawPlan SURVEY = new DrawPlan(List.of(), Depth.SUMS);

    /** Each view of each origin costs time in the run, and memory and coefficients in the fit. */
    public static final int MOST_VIEWS = 48;

    private static final int MOST_VIEWS_OF_ONE = 7;

    /** How much is kept of the draws. Each depth holds those before it. */
    public enum Depth {
        /** The largest draw, of those laws whose tails could hide something. */
        TAILS,
        /** The sums by which every law is tested. */
        SUMS,
        /** The state before each draw, if the origins are few enough. */
        STATES
    }

    private final Depth depth;
    private final List<Origin> origins = new ArrayList<>();
    /** By name, since the hash of a large empirical law takes long. */
    private final Map<String, List<Integer>> indices = new HashMap<>();

    /** Null where no sums are kept. */
    private final List<@Nullable Terms> terms = new ArrayList<>();

    private final transient List<PartialMoments> moments = new ArrayList<>();
    private final int views;

    /** Of these origins it keeps those whose moments are known. */
    public DrawPlan(List<Origin> declared, Depth depth) {
        this.depth = depth;
        // The stations of a large network mostly share a few laws.
        Map<Law, Optional<PartialMoments>> known = new HashMap<>();
        Map<Law, Terms> knownTerms = new HashMap<>();
        // Among several services, or the gaps of several phases, even a constant one can be rare and long.
        boolean severalServices = declared.stream().filter(DrawPlan::mayHoldUp).count() > 1;
        for (Origin origin : declared) {
            PartialMoments law =
                    known.computeIfAbsent(origin.law(), PartialMoments::of).orElse(null);
            if (law == null || !(law.above(1, 0) > 0)) {
                continue;
            }
            boolean weighed = origin.role() == Origin.Role.OWN
                    || (severalServices && mayHoldUp(origin))
                    || (origin.role() == Origin.Role.GAP && !origin.part().isEmpty());
            if (weighed
                    || (depth == Depth.TAILS
                            ? origin.role() != Origin.Role.CHOICE && !law.isLight()
                            : varies(origin))) {
                indices.computeIfAbsent(origin.name(), unused -> new ArrayList<>())
                        .add(origins.size());
                origins.add(origin);
                moments.add(law);
                terms.add(
                        depth != Depth.TAILS && varies(origin) && isExact(origin)
                                ? knownTerms.computeIfAbsent(origin.law(), unused -> new Terms(law, outcomes(origin)))
                                : null);
            }
        }
        int centred = (int) terms.stream().filter(Objects::nonNull).count();
        views = depth == Depth.STATES && centred > 0 ? Math.min(MOST_VIEWS_OF_ONE, MOST_VIEWS / centred) : 0;
    }

    public List<Origin> origins() {
        return Collections.unmodifiableList(origins);
    }

    /** Not for a copy that has been sent to a worker, which needs only the terms. */
    public PartialMoments moments(int origin) {
        return moments.get(origin);
    }

    public Optional<Terms> terms(int origin) {
        return Optional.ofNullable(terms.get(origin));
    }

    /** Whether the draws are recorded with states, so that controls can be made of them. */
    public boolean hasStates() {
        return views > 0;
    }

    /** Whether a run has any reason to declare its origins. */
    boolean listens() {
        return depth != Depth.TAILS || !origins.isEmpty();
    }

    /** The most views of the state that go with one origin's draws. */
    int views() {
        return views;
    }

    OptionalInt indexOf(Origin origin) {
        return indices.getOrDefault(origin.name(), List.of()).stream()
                .mapToInt(i -> i)
                .filter(i -> origins.get(i).equals(origin))
                .findFirst();
    }

    private static boolean mayHoldUp(Origin origin) {
        return origin.role() == Origin.Role.SERVICE || origin.role() == Origin.Role.OWN;
    }

    private static boolean varies(Origin origin) {
        return LawTraits.of(origin.law()).constant().isEmpty();
    }

    /** A custom law's moments come from a table. */
    private static boolean isExact(Origin origin) {
        LawTraits traits = LawTraits.of(origin.law());
        return traits.hasDensity() || !traits.values().isEmpty();
    }

    private static long outcomes(Origin origin) {
        LawTraits traits = LawTraits.of(origin.law());
        return traits.hasDensity()
                ? Long.MAX_VALUE
                : traits.values().stream().distinct().count();
    }
}
