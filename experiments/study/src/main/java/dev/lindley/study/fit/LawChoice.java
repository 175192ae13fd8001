package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.study.input.Kendall;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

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
     * A law of the shape that the symbol and the data give; empty if that takes data, and there are too few.
     *
     * @param keepBest whether an open choice takes the best-ranked law, even if it is not of phase type
     */
    Optional<Law> shape(Fitted.Ranking ranking, boolean keepBest) {
        Optional<Law> best = ranking.candidates().stream().findFirst().map(Candidate::law);
        return switch (family) {
            case EXPONENTIAL -> Optional.of(UNIT_EXPONENTIAL);
            case CONSTANT -> Optional.of(new Deterministic(1));
            case ERLANG -> order > 0 ? Optional.of(new Erlang(order, 1)) : best;
            case HYPEREXPONENTIAL -> best.map(law -> LawFit.hyperexponential(ranking.data(), order > 0 ? order : 2));
            case GENERAL ->
                best.map(law -> keepBest || LawTraits.of(law).constant().isPresent() ? law : phaseType(ranking));
        };
    }

    /** A simple law that is not clearly worse than the best, or else one with the data's variation. */
    private static Law phaseType(Fitted.Ranking ranking) {
        Candidate best = ranking.candidates().get(0);
        return SIMPLEST_FIRST.stream()
                .flatMap(simple -> ranking.candidates().stream().filter(candidate -> candidate.isOf(simple)))
                .filter(candidate -> candidate.aic() < best.aic() + AIC_MARGIN)
                .map(Candidate::law)
                .findFirst()
                .orElseGet(() -> SolvableLaws.withVariation(squaredCv(ranking.data(), best.law())));
    }

    /** The sample's own, unless so much of it is censored that the fitted law knows better. */
    private static double squaredCv(Durations data, Law fitted) {
        double[] finished = data.finished();
        Moments moments = LawRanking.isHeavilyCensored(data)
                ? Laws.moments(fitted)
                : new Moments(StatUtils.mean(finished), Math.sqrt(StatUtils.variance(finished)));
        return Math.pow(moments.sd() / moments.mean(), 2);
    }
}
