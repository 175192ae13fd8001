package dev.lindley.simulator.statistics.internal;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Statistic;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Estimates and intervals from the summaries of independent groups. */
public final class Analysis {
    /** The episodes that are allowed for where no confidence is given: ln(2/α) at an α of one in ten thousand. */
    private static final double MISSED_EPISODES = 10;

    /** An allowance below this share of the value is not worth a warning. */
    private static final double SLIGHT = 1e-3;

    /** Well above 1, since to pick the smaller of two like standard errors would understate both. */
    private static final double HARMFUL = 1.5;

    private final List<Summary> groups;
    private final Correction controls;
    private final List<BlindSpot> blindSpots;
    private final Map<Metric, Observations> totals = new ConcurrentHashMap<>();
    private final Map<Estimand, Estimate> estimates = new ConcurrentHashMap<>();

    /** The share of all customers that one episode of a rare event could touch. */
    private final double episode;

    /** The relative error that the clock's rounding can add up to. */
    private final double rounding;

    /**
     * @param plain before the controls
     * @param best after them, and with the allowance for the blind spots
     * @param oftenZero whether a quarter of the groups gave zero or nothing; {@code oftenFull} likewise for the greatest value
     */
    private record Estimate(
            Jackknife plain, Jackknife best, Scale scale, boolean oftenZero, boolean oftenFull, boolean censored) {}

    /** @param correlation about how many successive customers share their fate */
    public Analysis(List<Summary> groups, double correlation) {
        this(groups, correlation, Correction.NONE, List.of());
    }

    public Analysis(List<Summary> groups, double correlation, Correction controls, List<BlindSpot> blindSpots) {
        this.groups = List.copyOf(groups);
        this.controls = controls;
        this.blindSpots = blindSpots;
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
            case MEAN -> guarded(Estimand.mean(of));
            case STANDARD_DEVIATION -> guarded(Estimand.variance(of)).map(Math::sqrt);
            case PEAKEDNESS -> quotient(guarded(Estimand.variance(of)), guarded(Estimand.mean(of)));
        };
    }

    public Interval interval(Metric metric, double confidence) {
        Metric of = quantity(metric);
        Statistic statistic = statistic(metric);
        if (statistic instanceof Statistic.Quantile quantile) {
            return percentileInterval(of, quantile.probability(), confidence);
        }
        return switch ((Statistic.Moment) statistic) {
            case MEAN -> bounded(Estimand.mean(of), confidence);
            case STANDARD_DEVIATION -> standardDeviation(metric, confidence);
            case PEAKEDNESS -> {
                Estimate variance = estimate(Estimand.variance(of));
                yield bounded(
                        variance,
                        quotient(variance.best(), estimate(Estimand.mean(of)).best()),
                        confidence);
            }
        };
    }

    /** The average of a quantity, without controls or allowances. */
    public Jackknife average(Metric of) {
        return estimate(Estimand.mean(of)).plain();
    }

    /** An interval for a function of other metrics. */
    public Interval interval(Jackknife derived, double confidence) {
        return rounded(derived.interval(confidence), Scale.UNKNOWN);
    }

    /** Whether a quarter of the groups saw nothing of the metric, or one of its observations never finished. */
    public boolean isSparse(Metric metric) {
        Metric of = quantity(metric);
        Observations total = total(of);
        return total.censored() || (total.scale().unit() > 0 && mostlyAt(0, byGroup(Estimand.mean(of))));
    }

    /** What the run has not seen, where that matters more to the metric than two standard errors do. */
    public List<String> unseen(Metric metric) {
        Estimand estimand = estimand(metric);
        Estimate estimate = estimate(estimand);
        if (estimate.best().unseen().size() == 0 || isSparse(metric)) {
            return List.of();
        }
        double bearable = Math.max(
                2 * estimate.best().standardError(),
                SLIGHT * Math.abs(estimate.plain().value()));
        return blindSpots.stream()
                .filter(spot -> spot.on(estimand, total(estimand.of())).size() > bearable)
                .flatMap(spot -> spot.reason(estimand).stream())
                .toList();
    }

    /** The statistic with expectation zero that the controls take off the metric's main part, if they have one. */
    public Optional<Jackknife> control(Metric metric) {
        return controls.errorOf(estimand(metric));
    }

    /** P(X ≤ x), which has no binning error if x comes from {@link #edge}. */
    public Interval atMost(Metric of, double x, double confidence) {
        Interval above = bounded(above(of, x), confidence);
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

    private Statistic statistic(Metric metric) {
        return isObserved(metric) ? Statistic.Moment.MEAN : metric.statistic();
    }

    /** The one on which a metric chiefly rests. */
    private Estimand estimand(Metric metric) {
        Metric of = quantity(metric);
        Statistic statistic = statistic(metric);
        if (statistic instanceof Statistic.Quantile quantile) {
            return beyondPercentile(of, quantile.probability());
        }
        return statistic == Statistic.Moment.MEAN ? Estimand.mean(of) : Estimand.variance(of);
    }

    /** A variance is a mean, so the theory applies to it better than to its root. */
    private Interval standardDeviation(Metric metric, double confidence) {
        Interval squared = bounded(Estimand.variance(metric.mean()), confidence);
        return new Interval(
                Math.sqrt(squared.value()),
                jackknife(metric).standardError(),
                Math.sqrt(squared.low()),
                Math.sqrt(squared.high()));
    }

    private static Jackknife quotient(Jackknife dividend, Jackknife divisor) {
        return Jackknife.combine(List.of(dividend, divisor), x -> x[0] / x[1]);
    }

    private Jackknife percentile(Metric of, double probability) {
        Histogram bins = histogram(of);
        double weight = total(of).weight();
        Estimand beyond = beyondPercentile(of, probability);
        double tail = 1 - probability + estimate(beyond).plain().value();
        return guarded(beyond)
                .map(share ->
                        weight > 0 ? bins.clamp(bins.pointBelow(Math.max(0, tail - share) * weight)) : Double.NaN);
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
        Estimand beyond = beyondPercentile(of, probability);
        double point = beyond.threshold();
        double seen = estimate(beyond).plain().value();
        Interval above = bounded(beyond, confidence);
        // Tails fall off about exponentially, so there the error carries over as a factor.
        boolean inTail = tail < 0.5 && point != 0;
        double fewer = inTail ? tail * seen / above.high() : tail - (above.high() - seen);
        double more = inTail ? tail * seen / above.low() : tail + (seen - above.low());
        long witnesses = samples(of).filter(s -> s.above(point) > 0).count();
        boolean unbounded = fewer <= 0
                || Double.isInfinite(above.standardError())
                || (point != 0 && witnesses < Math.min(4, groups.size()));
        double low = more < 1
                ? bins.floor(bins.pointBelow(more * total.weight()))
                : total.scale().least();
        double high = unbounded ? Double.POSITIVE_INFINITY : bins.ceiling(bins.pointBelow(fewer * total.weight()));
        return new Interval(estimate.value(), estimate.standardError(), low, high);
    }

    private Estimand beyondPercentile(Metric of, double probability) {
        return above(of, histogram(of).pointBelow((1 - probability) * total(of).weight()));
    }

    private Estimand above(Metric of, double x) {
        histogram(of);
        return Estimand.above(of, x);
    }

    private Interval bounded(Estimand estimand, double confidence) {
        Estimate estimate = estimate(estimand);
        return bounded(estimate, estimate.best(), confidence);
    }

    private Interval bounded(Estimate estimate, Jackknife statistic, double confidence) {
        Scale scale = estimate.scale();
        if (scale.unit() == 0 && !Double.isNaN(statistic.value())) {
            return Interval.exactly(statistic.value());
        }
        Interval noise = statistic.samplingLaw().interval(confidence, scale.least(), scale.most());
        Allowance allowance = statistic.unseen().plus(missed(estimate, Math.log(2 / (1 - confidence))));
        return rounded(allowance.widen(noise), scale);
    }

    /** For functions of several estimates, whose confidence is not known yet. */
    private Jackknife guarded(Estimand estimand) {
        Estimate estimate = estimate(estimand);
        Jackknife best = estimate.best();
        if (Double.isNaN(best.value())) {
            return best;
        }
        Allowance room = missed(estimate, MISSED_EPISODES)
                .within(estimate.scale(), best.value() - best.unseen().below());
        return best.allowingFor(room);
    }

    /** Where many groups sit at a bound, their spread says too little: allow for episodes that could have been missed. */
    private Allowance missed(Estimate estimate, double episodes) {
        double size = estimate.scale().unit() * episode * episodes;
        double above = estimate.censored() && size > 0 ? Double.POSITIVE_INFINITY : estimate.oftenZero() ? size : 0;
        return new Allowance(estimate.oftenFull() ? size : 0, above);
    }

    private Interval rounded(Interval interval, Scale scale) {
        double slack = Double.isNaN(interval.value()) ? 0 : rounding * Math.abs(interval.value());
        return new Interval(
                interval.value(),
                interval.standardError(),
                Math.max(scale.least(), interval.low() - slack),
                Math.min(scale.most(), interval.high() + slack));
    }

    private Estimate estimate(Estimand estimand) {
        return estimates.computeIfAbsent(estimand, this::work);
    }

    private Estimate work(Estimand estimand) {
        Observations total = total(estimand.of());
        double[] without = estimand.valuesWithout(total, samples(estimand.of()).toList());
        Jackknife plain = Jackknife.of(estimand.valueIn(total), without.length, g -> without[g]);
        Scale scale = scale(estimand);
        double[] byGroup = byGroup(estimand);
        boolean oftenZero = mostlyAt(0, byGroup);
        boolean oftenFull = mostlyAt(scale.most(), byGroup);
        Jackknife best = plain;
        if (scale.unit() > 0 && total.weight() > 0) {
            best = oftenZero || oftenFull ? plain : controlled(estimand, plain, scale);
            Allowance unseen =
                    blindSpots.stream().map(spot -> spot.on(estimand, total)).reduce(Allowance.NONE, Allowance::plus);
            best = best.allowingFor(unseen.within(scale, best.value()));
        }
        return new Estimate(plain, best, scale, oftenZero, oftenFull, total.censored());
    }

    /** A correction is dropped if it leaves the range of the possible, or plainly adds noise: the run then met what the fit had not. */
    private Jackknife controlled(Estimand estimand, Jackknife plain, Scale scale) {
        return controls.errorOf(estimand)
                .map(plain::minus)
                .filter(corrected -> corrected.value() > scale.least() && corrected.value() < scale.most())
                .filter(corrected -> corrected.standardError() < HARMFUL * plain.standardError())
                .orElse(plain);
    }

    private Scale scale(Estimand estimand) {
        Scale own = scale(estimand.of());
        return switch (estimand.kind()) {
            case MEAN -> own;
            case VARIANCE -> Scale.amount(2 * own.unit() * own.unit());
            case ABOVE -> Scale.SHARE.onlyIf(own.unit() > 0);
        };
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

    private static boolean mostlyAt(double bound, double[] byGroup) {
        return 4
                        * Arrays.stream(byGroup)
                                .filter(x -> x == bound || Double.isNaN(x))
                                .count()
                >= byGroup.length;
    }

    private boolean isObserved(Metric metric) {
        return !groups.isEmpty() && groups.get(0).samples().containsKey(metric);
    }

    private Stream<Observations> samples(Metric of) {
        if (!isObserved(of)) {
            throw unknown(of);
        }
        return groups.stream().map(group -> group.observations(of));
    }

    private double[] byGroup(Estimand estimand) {
        return samples(estimand.of()).mapToDouble(estimand::valueIn).toArray();
    }

    private Observations total(Metric of) {
        return totals.computeIfAbsent(of, key -> Observations.sum(samples(key).toList()));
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
