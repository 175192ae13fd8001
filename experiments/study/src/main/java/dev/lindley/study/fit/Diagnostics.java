package dev.lindley.study.fit;

import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import umontreal.ssj.probdist.NormalDist;

/** Tests of what a steady-state model assumes. Each warns only of an effect that is both significant and large enough to matter. */
final class Diagnostics {
    private static final double LEVEL = 0.001;

    private Diagnostics() {}

    /** Pearson's test of equal rates. Counts of a renewal process vary cv² times as much as Poisson ones, so it is scaled by that. */
    static Optional<String> varyingRate(List<Fitted.Period> profile, double[] gaps) {
        double rate = profile.stream().mapToDouble(Fitted.Period::arrivals).sum()
                / profile.stream().mapToDouble(Fitted.Period::time).sum();
        List<Fitted.Period> usable =
                profile.stream().filter(p -> rate * p.time() >= 5).toList();
        if (usable.size() < 2 || gaps.length < 20) {
            return Optional.empty();
        }
        double statistic = usable.stream()
                        .mapToDouble(p -> Math.pow(p.arrivals() - rate * p.time(), 2) / (rate * p.time()))
                        .sum()
                / Math.max(0.2, localVariation(gaps));
        DoubleSummaryStatistics rates =
                usable.stream().mapToDouble(Fitted.Period::rate).summaryStatistics();
        if (regularizedGammaQ((usable.size() - 1) / 2.0, statistic / 2) > LEVEL
                || rates.getMax() < 1.15 * rates.getMin()) {
            return Optional.empty();
        }
        return Optional.of("the arrival rate is not constant: it varies "
                + (profile.get(0).hourly() ? "over the day" : "over the log") + " from "
                + Text.number(rates.getMin(), 3) + " to " + Text.number(rates.getMax(), 3)
                + ". A steady-state model understates the waits at the peaks; fit a steadier period with "
                + Setting.FROM + " and " + Setting.UNTIL);
    }

    /** The squared cv within runs of 20 gaps, which a drifting rate does not inflate; it is raised because short runs understate it. */
    private static double localVariation(double[] gaps) {
        double[] local = IntStream.range(0, gaps.length / 20)
                .mapToDouble(
                        run -> StatUtils.variance(gaps, 20 * run, 20) / Math.pow(StatUtils.mean(gaps, 20 * run, 20), 2))
                .filter(Double::isFinite)
                .toArray();
        double mean = local.length == 0 ? 1 : StatUtils.mean(local);
        double overall = StatUtils.variance(gaps) / Math.pow(StatUtils.mean(gaps), 2);
        return Math.min(overall, 1.3 * Math.max(mean, mean * mean / 2));
    }

    /** Spearman's correlation of successive gaps, which one huge gap cannot swamp. */
    static Optional<String> correlatedGaps(double[] gaps) {
        if (gaps.length < 30 || new Durations(gaps, new double[0]).isConstant()) {
            return Optional.empty();
        }
        double r = new SpearmansCorrelation()
                .correlation(Arrays.copyOf(gaps, gaps.length - 1), Arrays.copyOfRange(gaps, 1, gaps.length));
        return Math.abs(r) > Math.max(0.04, NormalDist.inverseF01(1 - LEVEL / 2) / Math.sqrt(gaps.length))
                ? Optional.of("successive gaps between arrivals are correlated (rank correlation " + Text.number(r, 2)
                        + "), but the model takes them as independent")
                : Optional.empty();
    }

    /** The first of three objections: to constancy, to the number of stages, and to every candidate's fit. */
    static Optional<String> rejectedLaw(String durations, LawChoice choice, List<Candidate> ranked) {
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Law best = ranked.get(0).law();
        return wrongConstancy(choice, best)
                .or(() -> wrongStages(choice, best))
                .map(objection -> "the " + durations + " " + objection)
                .or(() -> poorFit(durations, ranked));
    }

    private static Optional<String> wrongConstancy(LawChoice choice, Law best) {
        if (choice.family() == LawChoice.Family.CONSTANT) {
            return Laws.moments(best).sd() > 0.05 * best.mean()
                    ? Optional.of("are not constant, as the model has them")
                    : Optional.empty();
        }
        return LawTraits.of(best).constant().isPresent() && !choice.isOpen()
                ? Optional.of("are constant, which the model's law is not")
                : Optional.empty();
    }

    private static Optional<String> wrongStages(LawChoice choice, Law best) {
        if (choice.family() != LawChoice.Family.ERLANG || choice.order() == 0) {
            return Optional.empty();
        }
        int stages = LawTraits.of(best).stages();
        return Math.abs(Math.log((double) stages / choice.order())) > 0.6
                ? Optional.of("look like " + stages + " Erlang stages, not " + choice.order())
                : Optional.empty();
    }

    private static Optional<String> poorFit(String durations, List<Candidate> ranked) {
        if (!ranked.stream().allMatch(candidate -> candidate.pValue() <= LawRanking.LEAST_P_VALUE)) {
            return Optional.empty();
        }
        String verdict = ranked.size() > 1
                ? "no candidate law fits"
                : "the " + ranked.get(0).name() + " law does not fit";
        return Optional.of(verdict + " the " + durations + " (Anderson-Darling, p <= "
                + Text.number(LawRanking.LEAST_P_VALUE) + ")");
    }

    static Optional<String> distantWait(Interval observed, Interval predicted, double service) {
        double gap = Math.abs(observed.value() - predicted.value());
        double ratio = Math.max(observed.value(), predicted.value()) / Math.min(observed.value(), predicted.value());
        boolean significant = gap > 3.3 * Math.hypot(observed.standardError(), predicted.standardError());
        if (gap < 0.05 * service || ratio < (significant ? 1.1 : 1.5)) {
            return Optional.empty();
        }
        String doubt = significant
                ? ""
                : ". Either its assumptions do not hold, or the log is too short to show a steady state";
        return Optional.of(
                "the model does not fit the waits: it predicts a mean wait of " + Text.number(predicted.value(), 3)
                        + ", and the log shows " + Text.number(observed.value(), 3) + doubt);
    }
}
