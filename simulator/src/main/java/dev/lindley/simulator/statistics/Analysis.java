package dev.lindley.simulator.statistics;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Estimates and intervals from the summaries of independent groups. */
public final class Analysis {
    private final List<Summary> groups;
    private final Map<Metric, Sample> totals = new ConcurrentHashMap<>();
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
        if (isObserved(metric)) {
            return jackknife(metric, Sample::mean);
        }
        Optional<Metric> spread = Needs.spreadOf(metric);
        if (spread.isPresent()) {
            boolean peakedness = metric.unscoped().equals(Metric.PEAKEDNESS);
            return jackknife(spread.get(), s -> peakedness ? s.variance() / s.mean() : Math.sqrt(s.variance()));
        }
        Metric.Percentile percentile = metric.asPercentile().orElseThrow(() -> unknown(metric));
        Histogram bins = histogram(percentile.of());
        double weight = total(percentile.of()).weight;
        double tail = 1 - percentile.probability();
        Jackknife above = above(percentile.of(), bins.pointBelow(tail * weight));
        return above.map(share -> weight > 0
                ? bins.clamp(bins.pointBelow(Math.max(0, tail + above.value() - share) * weight))
                : Double.NaN);
    }

    public Interval interval(Metric metric, double confidence) {
        if (isObserved(metric)) {
            Sample total = total(metric);
            return bounded(
                    jackknife(metric),
                    confidence,
                    total.scale,
                    total.censored,
                    samples(metric).mapToDouble(Sample::mean).toArray());
        }
        Optional<Metric> spread = Needs.spreadOf(metric);
        if (spread.isEmpty()) {
            return percentile(metric, confidence);
        }
        Sample total = total(spread.get());
        // A variance is a mean, so the theory applies to it better than to its root.
        boolean peakedness = metric.unscoped().equals(Metric.PEAKEDNESS);
        double unit = total.scale.unit();
        Interval squared = bounded(
                peakedness ? jackknife(metric) : jackknife(spread.get(), Sample::variance),
                confidence,
                Scale.amount(2 * unit * unit),
                total.censored,
                samples(spread.get()).mapToDouble(Sample::variance).toArray());
        return peakedness
                ? squared
                : new Interval(
                        Math.sqrt(squared.value()),
                        jackknife(metric).standardError(),
                        Math.sqrt(squared.low()),
                        Math.sqrt(squared.high()));
    }

    /** An interval for a function of other metrics. */
    public Interval interval(Jackknife derived, double confidence) {
        return rounded(derived.interval(confidence), Scale.UNKNOWN);
    }

    /** Whether a quarter of the groups saw nothing of the metric, or one of its observations never finished. */
    public boolean isSparse(Metric metric) {
        Metric observed = isObserved(metric)
                ? metric
                : metric.asPercentile()
                        .map(Metric.Percentile::of)
                        .or(() -> Needs.spreadOf(metric))
                        .orElseThrow(() -> unknown(metric));
        Sample total = total(observed);
        return total.censored
                || (total.scale.unit() > 0
                        && mostlyAt(
                                0, samples(observed).mapToDouble(Sample::mean).toArray()));
    }

    /** P(X ≤ x), which has no binning error if x comes from {@link #edge}. */
    public Interval atMost(Metric of, double x, double confidence) {
        Interval above = share(of, x, confidence);
        return new Interval(1 - above.value(), above.standardError(), 1 - above.high(), 1 - above.low());
    }

    /** A point close to x at which the observed distribution function is exact. */
    public double edge(Metric of, double x) {
        return x > 0 ? Math.nextDown(histogram(of).oddEdge(x)) : 0;
    }

    /** Woodruff's method: invert the interval for the share beyond the percentile, then round outwards to whole bins. */
    private Interval percentile(Metric metric, double confidence) {
        Metric.Percentile percentile = metric.asPercentile().orElseThrow(() -> unknown(metric));
        Sample total = total(percentile.of());
        Histogram bins = histogram(percentile.of());
        Jackknife estimate = jackknife(metric);
        if (total.weight == 0 || total.censored) {
            return new Interval(
                    estimate.value(), Double.POSITIVE_INFINITY, total.scale.least(), Double.POSITIVE_INFINITY);
        }
        if (total.scale.unit() == 0) {
            return Interval.exactly(estimate.value());
        }
        double tail = 1 - percentile.probability();
        double point = bins.pointBelow(tail * total.weight);
        Interval above = share(percentile.of(), point, confidence);
        // Tails fall off about exponentially, so there the error carries over as a factor.
        boolean inTail = tail < 0.5 && point > 0;
        double fewer = inTail ? tail * above.value() / above.high() : tail - (above.high() - above.value());
        double more = inTail ? tail * above.value() / above.low() : tail + (above.value() - above.low());
        long witnesses = samples(percentile.of())
                .filter(s -> s.histogram != null && s.histogram.above(point) > 0)
                .count();
        boolean unbounded = fewer <= 0
                || Double.isInfinite(above.standardError())
                || (point > 0 && witnesses < Math.min(4, groups.size()));
        double low = more < 1 ? bins.floor(bins.pointBelow(more * total.weight)) : total.scale.least();
        return new Interval(
                estimate.value(),
                estimate.standardError(),
                low,
                unbounded ? Double.POSITIVE_INFINITY : bins.ceiling(bins.pointBelow(fewer * total.weight)));
    }

    private Interval share(Metric of, double x, double confidence) {
        double[] shares = samples(of)
                .mapToDouble(s -> s.histogram == null ? 0 : s.histogram.above(x) / s.weight)
                .toArray();
        return bounded(
                above(of, x), confidence, Scale.SHARE.onlyIf(total(of).scale.unit() > 0), total(of).censored, shares);
    }

    private Jackknife above(Metric of, double x) {
        double weight = total(of).weight;
        double above = histogram(of).above(x);
        List<Sample> parts = samples(of).toList();
        return Jackknife.of(Math.min(1, above / weight), parts.size(), g -> {
            Sample part = parts.get(g);
            return (above - (part.histogram == null ? 0 : part.histogram.above(x))) / (weight - part.weight);
        });
    }

    /** Where many groups sit at a bound, their spread says too little: allow for the ln(2/α) episodes that could have been missed. */
    private Interval bounded(Jackknife estimate, double confidence, Scale scale, boolean censored, double[] byGroup) {
        if (scale.unit() == 0 && !Double.isNaN(estimate.value())) {
            return Interval.exactly(estimate.value());
        }
        Interval plain = estimate.interval(confidence, scale.least(), scale.most());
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

    private Jackknife jackknife(Metric of, ToDoubleFunction<Sample> statistic) {
        Sample total = total(of);
        List<Sample> parts = samples(of).toList();
        return Jackknife.of(
                statistic.applyAsDouble(total), parts.size(), g -> statistic.applyAsDouble(total.minus(parts.get(g))));
    }

    private boolean isObserved(Metric metric) {
        return !groups.isEmpty() && groups.get(0).samples().containsKey(metric);
    }

    private Stream<Sample> samples(Metric of) {
        if (!isObserved(of)) {
            throw unknown(of);
        }
        return groups.stream().map(group -> requireNonNull(group.samples().get(of)));
    }

    private Sample total(Metric of) {
        return totals.computeIfAbsent(
                of, key -> samples(key).reduce(Sample::plus).orElseThrow());
    }

    private Histogram histogram(Metric of) {
        Histogram histogram = total(of).histogram;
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
