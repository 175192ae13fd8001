package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.PartialMoments;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A law beside the largest draw that a run made from it.
 *
 * @param draws how many a run of this length makes on average, as far as is known
 */
record DrawnTail(Origin origin, PartialMoments law, Drawn drawn, double draws) {
    /** Where none was seen, there may be three on average. */
    private static final double UNSEEN_DRAWS = 3;

    /** With this many draws, the tail of a light law is no gap in what a run has seen. */
    private static final long MANY = 100;

    /** A law of more values is taken for a duration or an amount, and not for a choice. */
    private static final int MOST_FACES = 6;

    /** An outcome of less than this probability should be expected so many times. */
    private static final double RARE = 0.01;

    private static final double EXPECTED = 10;

    /**
     * The part of a statistic that is missing from the run, and the whole.
     *
     * @param worst the law that lacks the most
     */
    record Shortfall(double missing, double whole, Optional<DrawnTail> worst, double mostOfOne) {
        static final Shortfall NONE = new Shortfall(0, 0, Optional.empty(), 0);

        /** At most 1, which it is if the whole is infinite. */
        double share() {
            return missing == 0 ? 0 : missing < whole && Double.isFinite(whole) ? missing / whole : 1;
        }

        /** That of both together. */
        Shortfall plus(Shortfall other) {
            Shortfall larger = mostOfOne >= other.mostOfOne ? this : other;
            return new Shortfall(missing + other.missing, whole + other.whole, larger.worst, larger.mostOfOne);
        }

        Shortfall times(double weight) {
            return new Shortfall(weight * missing, weight * whole, worst, weight * mostOfOne);
        }

        /** With a share that is so many times as large. */
        Shortfall diluted(double factor) {
            return new Shortfall(factor * share(), 1, worst, factor * share());
        }

        /** The one with the larger share. */
        Shortfall or(Shortfall other) {
            return share() >= other.share() ? this : other;
        }
    }

    /** One for each origin that the run declared. */
    static List<DrawnTail> allOf(DrawPlan plan, List<Drawn> drawn) {
        return IntStream.range(0, drawn.size())
                .filter(i -> drawn.get(i).isDeclared())
                .mapToObj(i -> new DrawnTail(
                        plan.origins().get(i),
                        plan.moments(i),
                        drawn.get(i),
                        (double) drawn.get(i).measured() + UNSEEN_DRAWS))
                .toList();
    }

    static Shortfall pooled(Collection<DrawnTail> tails, Reach reach, double cap) {
        return tails.stream().map(tail -> tail.shortfall(reach, cap)).reduce(Shortfall.NONE, Shortfall::plus);
    }

    DrawnTail expecting(double known) {
        return new DrawnTail(origin, law, drawn, Math.max(known, (double) drawn.measured()));
    }

    double mean() {
        return law.above(1, 0);
    }

    /** Given that no draw exceeded M, each lacks E h(X) − E[h(X) | X ≤ M] on average, where h is the reach. */
    Shortfall shortfall(Reach reach, double cap) {
        double whole = reach.beyond(0, law, cap);
        double within = 1 - law.above(0, drawn.largest());
        boolean seen = drawn.measured() > 0 && within > 0 && Double.isFinite(whole);
        double missing =
                seen ? Math.max(0, reach.beyond(drawn.largest(), law, cap) - whole * (1 - within)) / within : whole;
        return new Shortfall(draws * missing, draws * whole, Optional.of(this), draws * missing);
    }

    /** The value of a scenario's coin or die that the run may not have drawn yet. Nothing tells what it would set off. */
    OptionalDouble rareOutcome() {
        LawTraits traits = LawTraits.of(origin.law());
        if (origin.role() != Origin.Role.OWN || traits.values().size() > MOST_FACES) {
            return OptionalDouble.empty();
        }
        return traits.atoms().stream()
                .flatMapToDouble(die -> IntStream.range(0, die.values().size())
                        .filter(i -> die.probabilities().get(i) * (double) drawn.measured() < EXPECTED
                                && die.probabilities().get(i) < RARE)
                        .mapToDouble(die.values()::get))
                .findFirst();
    }

    /** Empty for a light tail that was drawn from often. */
    Optional<String> reason() {
        if (drawn.measured() == 0) {
            return Optional.of("the run has drawn nothing from " + origin.inWords());
        }
        if (rareOutcome().isPresent()) {
            return Optional.of("the run has seen too little of the value "
                    + Text.number(rareOutcome().getAsDouble()) + " of " + origin.inWords());
        }
        if (drawn.measured() >= MANY && law.isLight()) {
            return Optional.empty();
        }
        return Optional.of("the run has not seen enough of the tail of " + origin.inWords() + " (the largest of "
                + Text.count(drawn.measured()) + " draws was " + Text.number(drawn.largest(), 3) + ")");
    }
}
