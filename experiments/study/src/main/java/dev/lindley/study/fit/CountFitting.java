package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Gamma;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** The fit of a log that has only a count of arrivals for each interval: their rate, and whether it is steady. */
final class CountFitting {
    private static final Fitted.Ranking NO_LAWS =
            new Fitted.Ranking(List.of(), new Durations(new double[0], new double[0]));

    /** The variance of a Poisson count over its mean. */
    private static final double POISSON = 1;

    private CountFitting() {}

    static Fitted of(Fit fit, Log log) {
        Require.that(
                fit.approach() == Approach.CONDITIONAL
                        && fit.template() == null
                        && (fit.kendall() == null || isPoisson(fit.kendall())),
                Setting.MODEL,
                "counts give only the rate of single Poisson arrivals, by the conditional method");
        Remarks remarks = new Remarks();
        log.notes().forEach(remarks::note);
        if (fit.servers() != 0 || fit.kendall() != null || fit.bestLaws()) {
            remarks.note("the servers and the laws have no effect, since the log has only counts");
        }
        Interval rate = rate(log.counts(), fit.confidence());
        List<Fitted.Period> profile = RateProfile.ofCounts(log);
        Diagnostics.varyingRate(profile, POISSON).ifPresent(remarks::warn);
        Diagnostics.varyingDays(DailyRates.of(log), POISSON).ifPresent(remarks::warn);
        String why = "the log has only counts of arrivals";
        Map<Parameter, String> missing = new LinkedHashMap<>();
        missing.put(Parameter.SERVICE_RATE, why);
        missing.put(Parameter.TRAFFIC_INTENSITY, why);
        Interval gap = new Interval(
                1 / rate.value(), rate.standardError() / Math.pow(rate.value(), 2), 1 / rate.high(), 1 / rate.low());
        return new Fitted(
                log,
                fit.approach(),
                fit.confidence(),
                Map.of("gap_mean", gap),
                new Estimates(Map.of(Parameter.ARRIVAL_RATE, rate), missing, "exact for Poisson arrivals (chi-square)"),
                Optional.empty(),
                Map.of(),
                NO_LAWS,
                NO_LAWS,
                profile,
                remarks.warnings(),
                remarks.notes());
    }

    private static boolean isPoisson(Kendall model) {
        return "MG".indexOf(model.arrivals().letter()) >= 0
                && !model.batches()
                && model.population() == Station.UNLIMITED;
    }

    /** n/T, between the quantiles of the gamma laws with shapes n and n + 1 (Garwood, "Fiducial Limits for the Poisson Distribution"). */
    private static Interval rate(List<Log.Count> counts, double confidence) {
        double arrivals =
                counts.stream().mapToDouble(count -> (double) count.arrivals()).sum();
        double time = counts.stream()
                .mapToDouble(count -> count.until() - count.from())
                .sum();
        if (arrivals == 0) {
            throw new NoAnswerException(NoAnswerException.Kind.TOO_LITTLE_DATA, "the log counts no arrival");
        }
        DoubleBinaryOperator quantile =
                (shape, p) -> Laws.distribution(new Gamma(shape, shape)).quantile(p) / time;
        return new Interval(
                arrivals / time,
                Math.sqrt(arrivals) / time,
                quantile.applyAsDouble(arrivals, (1 - confidence) / 2),
                quantile.applyAsDouble(arrivals + 1, (1 + confidence) / 2));
    }
}
