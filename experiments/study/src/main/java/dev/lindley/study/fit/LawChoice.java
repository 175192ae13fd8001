package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.study.input.Kendall;
import java.util.List;
import java.util.Optional;

/**
 * What a symbol of Kendall's notation leaves open about a law.
 *
 * @param order the stages or phases; 0 if they are not given
 */
record LawChoice(Family family, int order) {
    static final LawChoice ANY = new LawChoice(Family.GENERAL, 0);
    /** Stands in wherever only the shape of a law matters, since its scale is estimated later. */
    static final Law UNIT_EXPONENTIAL = new Exponential(1);

    private static final List<LawFit> SIMPLEST_FIRST =
            List.of(LawFit.EXPONENTIAL, LawFit.ERLANG, LawFit.HYPEREXPONENTIAL);
    /** A law whose AIC is within this of the best is not clearly worse. */
    private static final double AIC_MARGIN = 6;

    enum Family {
        EXPONENTIAL,
        CONSTANT,
        ERLANG,
        HYPEREXPONENTIAL,
        GENERAL
    }

    static LawChoice of(Kendall.Symbol symbol) {
        Family family = switch (symbol.letter()) {
            case 'M' -> Family.EXPONENTIAL;
            case 'D' -> Family.CONSTANT;
            case 'E' -> Family.ERLANG;
            case 'H' -> Family.HYPEREXPONENTIAL;
            case 'G' -> Family.GENERAL;
            default ->
                throw new BadInputException(
                        "'" + symbol.letter() + "' stands for no law; choose from M, D, E, H and G");
        };
        return new LawChoice(family, symbol.order());
    }

    boolean isOpen() {
        return family == Family.GENERAL;
    }

    /** The laws to rank. A constant is held against them all, to see whether it holds. */
    List<LawFit> candidates() {
        return switch (family) {
            case EXPONENTIAL -> List.of(LawFit.EXPONENTIAL);
            case ERLANG -> List.of(LawFit.ERLANG);
            case HYPEREXPONENTIAL -> List.of(LawFit.HYPEREXPONENTIAL);
            case CONSTANT, GENERAL -> List.of(LawFit.values());
        };
    }

    /**
     * The law that the symbol and the data give; empty if that takes data, and there are too few.
     *
     * @param keepBest whether an open choice takes the best-ranked law, even if a simpler one is as good or none fits
     */
    Optional<ChosenLaw> choose(Fitted.Ranking ranking, boolean keepBest) {
        Optional<Candidate> best = ranking.candidates().stream().findFirst();
        int size = ranking.data().finished().length;
        Optional<ChosenLaw> fitted = best.map(first -> isConstant(first)
                ? new ChosenLaw.Given(first.law())
                : new ChosenLaw.OfFamily(first.family(), first.law(), size, List.of()));
        return switch (family) {
            case EXPONENTIAL -> Optional.of(new ChosenLaw.Given(UNIT_EXPONENTIAL));
            case CONSTANT -> Optional.of(new ChosenLaw.Given(new Deterministic(1)));
            case ERLANG -> order > 0 ? Optional.of(new ChosenLaw.Given(new Erlang(order, 1))) : fitted;
            case HYPEREXPONENTIAL ->
                best.map(first -> new ChosenLaw.OfFamily(
                        LawFit.HYPEREXPONENTIAL,
                        LawFit.hyperexponential(ranking.data(), order > 0 ? order : 2),
                        size,
                        List.of()));
            case GENERAL -> best.isEmpty() || isConstant(best.get()) ? fitted : Optional.of(open(ranking, keepBest));
        };
    }

    /** The simplest law that is not clearly worse than the best, or the data themselves if no law fits them. */
    private static ChosenLaw open(Fitted.Ranking ranking, boolean keepBest) {
        List<Candidate> ranked = ranking.candidates();
        if (!keepBest && LawRanking.rejectsAll(ranked)) {
            return new ChosenLaw.Tabulated(ranking.data().finished());
        }
        Candidate chosen = SIMPLEST_FIRST.stream()
                .flatMap(simple -> ranked.stream().filter(candidate -> candidate.isOf(simple)))
                .filter(candidate ->
                        !keepBest && candidate.aic() < ranked.get(0).aic() + AIC_MARGIN)
                .findFirst()
                .orElse(ranked.get(0));
        return new ChosenLaw.OfFamily(
                chosen.family(), chosen.law(), ranking.data().finished().length, ranked);
    }

    private static boolean isConstant(Candidate candidate) {
        return LawTraits.of(candidate.law()).constant().isPresent();
    }
}
