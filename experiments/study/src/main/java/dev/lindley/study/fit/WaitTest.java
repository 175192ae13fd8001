package dev.lindley.study.fit;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds a log's mean wait against those of logs that its fitted model gives. */
final class WaitTest {
    private static final int LOGS = 199;

    /** Two-sided. */
    private static final double LEVEL = 0.04;

    private static final double RANGE = 1 - LEVEL;

    /** A difference below a tenth of the wait, or a twentieth of the service, does not matter. */
    private static final double LEAST_RATIO = 1.1;

    private static final double LEAST_SHARE_OF_SERVICE = 0.05;

    /** The standard errors of a difference that has a chance of 0.001. */
    private static final double FAR = 3.3;

    private WaitTest() {}

    /** Empty if the log shows no wait. */
    static Optional<Fitted.Waits> of(SimulatedLogs logs, Station model) {
        double observed = logs.observed().get(Metric.WQ, 1);
        if (Double.isNaN(observed)) {
            return Optional.empty();
        }
        double[] simulated = IntStream.range(0, LOGS)
                .parallel()
                .mapToDouble(index -> logs.simulate(model, index).get(Metric.WQ, 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        long below = Arrays.stream(simulated).filter(wait -> wait <= observed).count();
        long above = Arrays.stream(simulated).filter(wait -> wait >= observed).count();
        return Optional.of(simulated)
                .filter(waits -> waits.length > 0)
                .map(waits -> new Fitted.Waits(
                        observed,
                        waits[waits.length / 2],
                        Percentiles.lower(waits, RANGE),
                        Percentiles.upper(waits, RANGE),
                        Math.min(1, 2.0 * (double) (Math.min(below, above) + 1) / (waits.length + 1))));
    }

    static Optional<String> objection(Fitted.Waits waits, boolean ofWholeLog, double service) {
        if (waits.pValue() > LEVEL || !matters(waits.observed(), waits.median(), service)) {
            return Optional.empty();
        }
        String part = ofWholeLog ? "" : "in its first part ";
        return Optional.of("the model does not fit the waits: " + part + "the log shows a mean wait of "
                + Text.number(waits.observed(), 3) + ", and " + Text.percent(RANGE)
                + " of the model's logs of the same length and start show " + Text.number(waits.low(), 3) + " to "
                + Text.number(waits.high(), 3));
    }

    /** For a log too long to imitate, whose batch means can be trusted. */
    static Optional<String> objection(Interval observed, Interval predicted, double service) {
        double gap = Math.abs(observed.value() - predicted.value());
        boolean significant = gap > FAR * Math.hypot(observed.standardError(), predicted.standardError());
        return significant && matters(observed.value(), predicted.value(), service)
                ? Optional.of("the model does not fit the waits: it predicts a mean wait of "
                        + Text.number(predicted.value(), 3) + ", and the log shows " + Text.number(observed.value(), 3))
                : Optional.empty();
    }

    private static boolean matters(double one, double other, double service) {
        return Math.abs(one - other) >= LEAST_SHARE_OF_SERVICE * service
                && Math.max(one, other) >= LEAST_RATIO * Math.min(one, other);
    }
}
