package dev.lindley.study.fit;

import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Interval;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Text;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Unit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.probdist.NormalDist;

/** Tests of what a steady-state model assumes. Each warns only of an effect that is both significant and large enough to matter. */
final class Diagnostics {
    private static final double LEVEL = 0.001;

    private Diagnostics() {}

    /** The arrival rate by hour of the day, or for a short or undated log by equal parts of each period. */
    static List<Fitted.Period> profile(Log log) {
        double longest = log.traces().stream()
                .mapToDouble(t -> t.closing() - t.from())
                .max()
                .orElse(0);
        double hour = 3600 / log.unit().map(Unit::seconds).orElse(1.0);
        boolean hourly = log.clock() && longest >= 4 * hour;
        int bins = hourly ? 24 : (int) Math.max(2, Math.min(24, log.used() / 20));
        double width = hourly ? hour : longest / bins;
        double[] counts = new double[bins];
        double[] time = new double[bins];
        for (Trace t : longest > 0 ? log.traces() : List.<Trace>of()) {
            double origin = hourly ? Math.floor(t.from() / (24 * hour)) * 24 * hour : t.from();
            for (int k = 0; origin + k * width < t.closing() && (hourly || k < bins); k++) {
                time[k % bins] += Math.max(
                        0, Math.min(t.closing(), origin + (k + 1) * width) - Math.max(t.from(), origin + k * width));
            }
            for (int i = 0; i < t.size(); i++) {
                int k = (int) ((t.arrival(i) - origin) / width);
                if (t.arrival(i) > t.from()) {
                    counts[hourly ? k % bins : Math.min(k, bins - 1)]++;
                }
            }
        }
        return IntStream.range(0, bins)
                .filter(k -> time[k] > 0)
                .mapToObj(k -> new Fitted.Period(hourly ? k : k * width, hourly, counts[k], time[k]))
                .toList();
    }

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
        return regularizedGammaQ((usable.size() - 1) / 2.0, statistic / 2) > LEVEL
                        || rates.getMax() < 1.15 * rates.getMin()
                ? Optional.empty()
                : Optional.of(
                        "the arrival rate is not constant: it varies "
                                + (profile.get(0).hourly() ? "over the day" : "over the log") + " from "
                                + Text.number(rates.getMin(), 3) + " to " + Text.number(rates.getMax(), 3)
                                + ". A steady-state model understates the waits at the peaks; fit a steadier period with --from and --until");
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
        double r = new org.apache.commons.math3.stat.correlation.SpearmansCorrelation()
                .correlation(Arrays.copyOf(gaps, gaps.length - 1), Arrays.copyOfRange(gaps, 1, gaps.length));
        return Math.abs(r) > Math.max(0.04, NormalDist.inverseF01(1 - LEVEL / 2) / Math.sqrt(gaps.length))
                ? Optional.of("successive gaps between arrivals are correlated (rank correlation " + Text.number(r, 2)
                        + "), but the model takes them as independent")
                : Optional.empty();
    }

    static Optional<String> rejectedLaw(String what, Kendall.Symbol symbol, List<Candidate> ranked) {
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        boolean constant = ranked.get(0).law() instanceof Deterministic;
        if (symbol.letter() == 'D'
                ? !constant
                        && Laws.moments(ranked.get(0).law()).sd()
                                > 0.05 * ranked.get(0).law().mean()
                : constant && symbol.letter() != 'G') {
            return Optional.of("the " + what
                    + (constant
                            ? " are constant, which the model's law is not"
                            : " are not constant, as the model has them"));
        }
        if (symbol.order() > 0
                && ranked.get(0).law() instanceof Erlang fitted
                && Math.abs(Math.log((double) fitted.stages() / symbol.order())) > 0.6) {
            return Optional.of(
                    "the " + what + " look like " + fitted.stages() + " Erlang stages, not " + symbol.order());
        }
        return ranked.stream().allMatch(c -> c.pValue() <= 1.0 / (LawRanking.RESAMPLES + 1))
                ? Optional.of((ranked.size() > 1
                                ? "no candidate law fits"
                                : "the " + ranked.get(0).name() + " law does not fit")
                        + " the " + what + " (Anderson-Darling, p <= 0.005)")
                : Optional.empty();
    }

    static Optional<String> distantWait(Interval observed, Interval predicted, double service) {
        double gap = Math.abs(observed.value() - predicted.value());
        double ratio = Math.max(observed.value(), predicted.value()) / Math.min(observed.value(), predicted.value());
        boolean significant = gap > 3.3 * Math.hypot(observed.standardError(), predicted.standardError());
        return gap < 0.05 * service || ratio < (significant ? 1.1 : 1.5)
                ? Optional.empty()
                : Optional.of(
                        "the model does not fit the waits: it predicts a mean wait of "
                                + Text.number(predicted.value(), 3) + ", and the log shows "
                                + Text.number(observed.value(), 3)
                                + (significant
                                        ? ""
                                        : ". Either its assumptions do not hold, or the log is too short to show a steady state"));
    }
}
