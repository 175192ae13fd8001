package dev.lindley.simulator.statistics.internal;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Statistic;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Estimates and intervals from the summaries of independent groups. */
public final class Analysis {
    private final List<Summary> groups;
    private final Map<Metric, Observations> totals = new ConcurrentHashMap<>();
    /** The share of all customers that one episode of a rare event could touch. */
    private final double episode;
    /** The relative error that the clock's rounding can add up to. */
    private final double rounding;

    /** @param correlation about how many successive customers share their fate */
    public Analysis(List<Summary> groups, double correlation) {
        this.groups = List.copyOf(groups);
        long customers = groups.stream().mapToLong(Summary::customers).sum();
        episode = Math.max(1, correlation) / (double) Math.max(1, customers);
        rounding = 0x1p-50 * (1000 + (double) customers / Math.max(1, groups.size()));
    }

    public Jackknife jackknife(Metric metric) {
        Metric of = quantity(metric);
        Statistic statistic = statistic(metric);
        if (statistic instanceof Statistic.Quantile quantile) {
            return percentile(of, quantile.probability());
        }
        return switch ((Statistic.Moment) statistic) {
            case MEAN -> jackknife(of, Observations::mean);
            case STANDARD_DEVIATION -> jackknife(of, s -> Math.sqrt(s.variance()));
            case PEAKEDNESS -> jackknife(of, s -> s.variance() / s.mean());
        };
    }

    public Interval interval(Metric metric, double confidence) {
        Metric of = quantity(metric);
        Statistic statistic = statistic(metric);
        if (statistic instanceof Statistic.Quantile quantile) {
            return percentileInterval(of, quantile.probability(), confidence);
        }
        return switch ((Statistic.Moment) statistic) {
            case MEAN ->
                bounded(
                        jackknife(metric),
                        confidence,
                        scale(of),
                        total(of).censored(),
                        byGroup(of, Observations::mean));
            case STANDARD_DEVIATION -> standardDeviation(metric, confidence);
            case PEAKEDNESS -> spread(of, jackknife(metric), confidence);
        };
    }

    /** An interval for a function of other metrics. */
    public Interval interval(Jackknife derived, double confidence) {
        return rounded(derived.interval(confidence), Scale.UNKNOWN);
    }

    /** Whether a quarter of the groups saw nothing of the metric, or one of its observations never finished. */
    public boolean isSparse(Metric metric) {
        Metric of = quantity(metric);
        Observations total = total(of);
        return total.censored() || (total.scale().unit() > 0 && mostlyAt(0, byGroup(of, Observations::mean)));
    }

    /** P(X ≤ x), which has no binning error if x comes from {@link #edge}. */
    public Interval atMost(Metric of, double x, double confidence) {
        Interval above = share(of, x, confidence);
        return new Interval(1 - above.value(), above.standardError(), 1 - above.high(), 1 - above.low());
    }

    /** A point close to x at which the observed distribution function is exact. */
    public double edge(Metric of, double x) {
        // A bin holds the edge that is nearer to zero.
        double edge = x == 0 ? 0 : histogram(of).oddEdge(x);
        return edge > 0 ? Math.nextDown(edge) : edge;
    }

    /** A scenario may give a statistic of its own any name, such as one that ends in {@code _sd}. */
    private Metric quantity(Metric metric) {
        if (!isObserved(metric) && !isObserved(metric.mean())) {
            throw unknown(metric);
        }
        return isObserved(metric) ? metric : metric.mean();
    }

    /** A user's quantity has no unit that is known beforehand, so it takes the size of its values, E[X²]/|E[X]|. */
    private Scale scale(Metric of) {
        Observations total = total(of);
        if (!total.scale().equals(Scale.UNKNOWN) || total.centre() == 0) {
            return total.scale();
        }
        double size = Math.abs(total.centre());
        return new Scale(size + total.variance() / size, Scale.UNKNOWN.least(), Scale.UNKNOWN.most());
    }

    private Statistic statistic(Metric metric) {
        return isObserved(metric) ? Statistic.Moment.MEAN : metric.statistic();
    }

    /** A variance is a mean, so the theory applies to it better than to its root. */
    private Interval standardDeviation(Metric metric, double confidence) {
        Interval squared = spread(metric.mean(), jackknife(metric.mean(), Observations::variance), confidence);
        return new Interval(
                Math.sqrt(squared.value()),
                jackknife(metric).standardError(),
                Math.sqrt(squared.low()),
                Math.sqrt(squared.high()));
    }

    private Interval spread(Metric of, Jackknife estimate, double confidence) {
        double unit = scale(of).unit();
        return bounded(
                estimate,
                confidence,
                Scale.amount(2 * unit * unit),
                total(of).censored(),
                byGroup(of, Observations::variance));
    }

    private Jackknife percentile(Metric of, double probability) {
        Histogram bins = histogram(of);
        double weight = total(of).weight();
        double tail = 1 - probability;
        Jackknife above = above(of, bins.pointBelow(tail * weight));
        return above.map(share -> weight > 0
                ? bins.clamp(bins.pointBelow(Math.max(0, tail + above.value() - share) * weight))
                : Double.NaN);
    }

    /** Woodruff's method: invert the interval for the share beyond the percentile, then round outwards to whole bins. */
    private Interval percentileInterval(Metric of, double probability, double confidence) {
        Observations total = total(of);
        Histogram bins = histogram(of);
        Jackknife estimate = percentile(of, probability);
        if (total.weight() == 0 || total.censored()) {
            return new Interval(
                    estimate.value(), Double.POSITIVE_INFINITY, total.scale().least(), Double.POSITIVE_INFINITY);
        }
        if (total.scale().unit() == 0) {
            return Interval.exactly(estimate.value());
        }
        double tail = 1 - probability;
        double point = bins.pointBelow(tail * total.weight());
        Interval above = share(of, point, confidence);
        // Tails fall off about exponentially, so there the error carries over as a factor.
        boolean inTail = tail < 0.5 && point != 0;
        double fewer = inTail ? tail * above.value() / above.high() : tail - (above.high() - above.value());
        double more = inTail ? tail * above.value() / above.low() : tail + (above.value() - above.low());
        long witnesses = samples(of).filter(s -> s.above(point) > 0).count();
        boolean unbounded = fewer <= 0
                || Double.isInfinite(above.standardError())
                || (point != 0 && witnesses < Math.min(4, groups.size()));
        double low = more < 1
                ? bins.floor(bins.pointBelow(more * total.weight()))
                : total.scale().least();
        return new Interval(
                estimate.value(),
                estimate.standardError(),
                low,
                unbounded ? Double.POSITIVE_INFINITY : bins.ceiling(bins.pointBelow(fewer * total.weight())));
    }

    private Interval share(Metric of, double x, double confidence) {
        double[] shares = byGroup(of, s -> s.above(x) / s.weight());
        return bounded(
                above(of, x),
                confidence,
                Scale.SHARE.onlyIf(total(of).scale().unit() > 0),
                total(of).censored(),
                shares);
    }

    private Jackknife above(Metric of, double x) {
        double weight = total(of).weight();
        double above = histogram(of).above(x);
        List<Observations> parts = samples(of).toList();
        return Jackknife.of(Math.min(1, above / weight), parts.size(), g -> {
            Observations part = parts.get(g);
            return (above - part.above(x)) / (weight - part.weight());
        });
    }

    /** Where many groups sit at a bound, their spread says too little: allow for the ln(2/α) episodes that could have been missed. */
    private Interval bounded(Jackknife estimate, double confidence, Scale scale, boolean censored, double[] byGroup) {
        if (scale.unit() == 0 && !Double.isNaN(estimate.value())) {
            return Interval.exactly(estimate.value());
        }
        Interval plain = estimate.samplingLaw().interval(confidence, scale.least(), scale.most());
        double missed = scale.unit() * episode * Math.log(2 / (1 - confidence));
        double low = plain.low() - (mostlyAt(scale.most(), byGroup) ? missed : 0);
        double high = censored ? scale.most() : plain.high() + (mostlyAt(0, byGroup) ? missed : 0);
        return rounded(new Interval(plain.value(), plain.standardError(), low, high), scale);
    }

    private Interval rounded(Interval interval, Scale scale) {
        double slack = Double.isNaN(interval.value()) ? 0 : rounding * Math.abs(interval.value());
        return new Interval(
                interval.value(),
                interval.standardError(),
                Math.max(scale.least(), interval.low() - slack),
                Math.min(scale.most(), interval.high() + slack));
    }

    private static boolean mostlyAt(double bound, double[] byGroup) {
        return 4
                        * Arrays.stream(byGroup)
                                .filter(x -> x == bound || Double.isNaN(x))
                                .count()
                >= byGroup.length;
    }

    private Jackknife jackknife(Metric of, ToDoubleFunction<Observations> statistic) {
        Observations total = total(of);
        List<Observations> parts = samples(of).toList();
        return Jackknife.of(
                statistic.applyAsDouble(total), parts.size(), g -> statistic.applyAsDouble(total.minus(parts.get(g))));
    }

    private boolean isObserved(Metric metric) {
        return !groups.isEmpty() && groups.get(0).samples().containsKey(metric);
    }

    private Stream<Observations> samples(Metric of) {
        if (!isObserved(of)) {
            throw unknown(of);
        }
        return groups.stream()
                .map(group -> requireNonNull(group.samples().get(of)).observations());
    }

    private double[] byGroup(Metric of, ToDoubleFunction<Observations> statistic) {
        return samples(of).mapToDouble(statistic).toArray();
    }

    private Observations total(Metric of) {
        return totals.computeIfAbsent(
                of, key -> samples(key).reduce(Observations::plus).orElseThrow());
    }

    private Histogram histogram(Metric of) {
        Histogram histogram = total(of).histogram();
        if (histogram == null) {
            throw new NoAnswerException(
                    UNSUPPORTED,
                    "the distribution of " + of + " was not collected; name one of its percentiles among the metrics");
        }
        return histogram;
    }

    private static NoAnswerException unknown(Metric metric) {
        return new NoAnswerException(UNSUPPORTED, "the simulation did not measure " + metric);
    }
}
