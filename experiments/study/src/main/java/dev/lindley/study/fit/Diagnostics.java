package dev.lindley.study.fit;

import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import umontreal.ssj.probdist.NormalDist;

/** Tests of what a steady-state model assumes. Each warns only of an effect that is both significant and large enough to matter. */
final class Diagnostics {
    private static final double LEVEL = 0.001;

    /** Rates that differ by less do not matter. */
    private static final double LEAST_RATIO = 1.15;

    private static final int FEWEST_DAYS_FOR_TREND = 5;

    private Diagnostics() {}

    /** The variance of a count over its mean: for a renewal process, the squared cv of its gaps. Empty if they are too few. */
    static OptionalDouble dispersion(double[] gaps) {
        return gaps.length < 20 ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0.2, localVariation(gaps)));
    }

    static Optional<String> varyingRate(List<Fitted.Period> profile, double dispersion) {
        return unequalRates(profile, dispersion)
                .map(range -> "the arrival rate is not constant: it varies "
                        + (profile.get(0).hourly() ? "over the day " : "over the log ") + range
                        + ". A steady-state model understates the waits at the peaks; fit a steadier period with "
                        + Setting.FROM + " and " + Setting.UNTIL);
    }

    /** A trend, or failing that any difference between the days. */
    static Optional<String> varyingDays(List<Fitted.Period> days, double dispersion) {
        return trend(days)
                .or(() -> unequalRates(days, dispersion)
                        .map(range -> "the arrival rate differs between days or groups, " + range))
                .map(finding -> finding + ". The model has their average; choose the days that matter with "
                        + Setting.WHERE + ", or with " + Setting.FROM + " and " + Setting.UNTIL);
    }

    /** Student's test of the slope against the days' own scatter, which a weekly pattern does not mislead. */
    private static Optional<String> trend(List<Fitted.Period> days) {
        if (days.size() < FEWEST_DAYS_FOR_TREND) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        days.forEach(day -> line.addData(day.start(), day.rate()));
        double first = Math.max(0, line.predict(days.get(0).start()));
        double last = Math.max(0, line.predict(days.get(days.size() - 1).start()));
        return line.getSignificance() <= LEVEL && Math.max(first, last) >= LEAST_RATIO * Math.min(first, last)
                ? Optional.of("the arrival rate has a trend across the days: it " + (last > first ? "grows" : "falls")
                        + " from " + Text.number(first, 3) + " to " + Text.number(last, 3))
                : Optional.empty();
    }

    /** Pearson's test of equal rates, scaled by the dispersion of the counts. Gives their range if it fails. */
    private static Optional<String> unequalRates(List<Fitted.Period> periods, double dispersion) {
        double rate = periods.stream().mapToDouble(Fitted.Period::arrivals).sum()
                / periods.stream().mapToDouble(Fitted.Period::time).sum();
        List<Fitted.Period> usable =
                periods.stream().filter(p -> rate * p.time() >= 5).toList();
        if (usable.size() < 2) {
            return Optional.empty();
        }
        double statistic = usable.stream()
                        .mapToDouble(p -> Math.pow(p.arrivals() - rate * p.time(), 2) / (rate * p.time()))
                        .sum()
                / dispersion;
        DoubleSummaryStatistics rates =
                usable.stream().mapToDouble(Fitted.Period::rate).summaryStatistics();
        return regularizedGammaQ((usable.size() - 1) / 2.0, statistic / 2) <= LEVEL
                        && rates.getMax() >= LEAST_RATIO * rates.getMin()
                ? Optional.of("from " + Text.number(rates.getMin(), 3) + " to " + Text.number(rates.getMax(), 3))
                : Optional.empty();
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
        if (!LawRanking.rejectsAll(ranked)) {
            return Optional.empty();
        }
        String verdict = ranked.size() > 1
                ? "no candidate law fits"
                : "the " + ranked.get(0).name() + " law does not fit";
        return Optional.of(verdict + " the " + durations + " (Anderson-Darling, p <= "
                + Text.number(LawRanking.LEAST_P_VALUE) + ")");
    }
}
