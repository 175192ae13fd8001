package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.StudentDist;

/**
 * Fits a queue to a log.
 *
 * @param kendall the model's structure; G leaves a law to be chosen, and E without a number its stages
 * @param template or else a station whose structure is kept and whose rates are estimated
 * @param servers without either, the number of servers; 0 to take it from the log
 * @param bestLaws whether a chosen law is the best-ranked one, even if no exact solver then covers the model
 */
public record Fit(
        @Nullable Kendall kendall,
        @Nullable Station template,
        int servers,
        Approach approach,
        double confidence,
        boolean bestLaws,
        long seed) {
    private static final Kendall.Symbol ANY = new Kendall.Symbol('G', 0);
    private static final int MOST_GAPS_TESTED = 200_000;

    /** Chooses the laws and the number of servers from the log. */
    public static Fit automatic() {
        return new Fit(null, null, 0, Approach.CONDITIONAL, 0.95, false, 1);
    }

    /** Fits the model with this Kendall notation. */
    public static Fit of(String notation, Approach approach) {
        return new Fit(
                Kendall.parse(notation)
                        .orElseThrow(() -> new BadInputException(
                                "'" + notation + "' is not Kendall's notation, such as M/M/2/10")),
                null,
                0,
                approach,
                0.95,
                false,
                1);
    }

    public Fitted to(Log log) {
        Require.fraction("confidence", confidence);
        List<String> notes = new ArrayList<>(log.notes());
        Set<Role> known = EnumSet.noneOf(Role.class);
        known.addAll(log.known());
        List<Trace> traces = completed(log, known, notes);
        Observed observed = new Observed(traces);
        boolean arrivals = known.contains(Role.ARRIVAL);
        boolean services = known.contains(Role.SERVICE);
        boolean batches = arrivals
                && (kendall != null
                        ? kendall.batches()
                        : template != null ? !template.customers().batch().isSingle() : observed.comesInBatches());
        boolean freeArrivals = arrivals
                && (kendall != null
                                ? kendall.population()
                                : template != null ? template.population() : Station.UNLIMITED)
                        == Station.UNLIMITED
                && (log.holdsRefusals()
                        || (kendall != null
                                        ? kendall.capacity()
                                        : template != null ? template.capacity() : Station.UNLIMITED)
                                == Station.UNLIMITED);
        Durations none = new Durations(new double[0], new double[0]);
        Fitted.Ranking gaps =
                rank(freeArrivals ? observed.gapSample(batches) : none, kendall == null ? ANY : kendall.arrivals());
        Fitted.Ranking work = rank(
                services && (template == null || template.control().isEmpty()) ? observed.serviceSample() : none,
                kendall == null ? ANY : kendall.service());
        int[] sizes = batches && template == null ? observed.batchSizes() : new int[0];
        Station shape = template != null ? template : shape(observed, known, gaps, work, sizes, notes);
        MaximumLikelihood estimator = MaximumLikelihood.of(shape, approach).confidence(confidence);
        Estimates estimates = withBatches(
                restricted((log.holdsRefusals() ? estimator : estimator.withoutRefusals()).estimate(traces), known),
                sizes);
        Map<String, Interval> means = new LinkedHashMap<>(observed.means(known, confidence));
        means.keySet()
                .removeIf(name -> name.equals("Wq")
                        && !log.known().contains(Role.WAIT)
                        && !log.known().contains(Role.END));
        if (estimates.values().isEmpty() && !(known.contains(Role.WAIT) && !services && !arrivals)) {
            estimates.get(arrivals ? Parameter.ARRIVAL_RATE : Parameter.SERVICE_RATE);
        }

        List<Fitted.Period> profile = freeArrivals ? Diagnostics.profile(log) : List.of();
        List<String> warnings = new ArrayList<>();
        if (freeArrivals) {
            double[] successive = observed.gaps().limit(MOST_GAPS_TESTED).toArray();
            Diagnostics.varyingRate(profile, successive).ifPresent(warnings::add);
            Diagnostics.correlatedGaps(
                            batches
                                    ? Arrays.stream(successive)
                                            .filter(gap -> gap > 0)
                                            .toArray()
                                    : successive)
                    .ifPresent(warnings::add);
        }
        Diagnostics.rejectedLaw("gaps between arrivals", kendall == null ? ANY : kendall.arrivals(), gaps.candidates())
                .ifPresent(warnings::add);
        Diagnostics.rejectedLaw("service times", kendall == null ? ANY : kendall.service(), work.candidates())
                .ifPresent(warnings::add);
        Optional<Station> station = Optional.of(shape)
                .filter(s -> estimates.missing().isEmpty())
                .map(s -> Parameter.apply(s, estimates.points()).toBuilder()
                        .name("Fitted to " + log.name())
                        .build());
        Map<String, Interval> predicted =
                station.map(s -> predict(s, estimates, means, warnings, notes)).orElse(Map.of());
        return new Fitted(
                log,
                approach,
                confidence,
                means,
                estimates,
                station,
                predicted,
                gaps,
                work,
                profile,
                List.copyOf(warnings),
                List.copyOf(notes));
    }

    private int givenServers() {
        return kendall != null ? kendall.servers() : template != null ? template.servers() : servers;
    }

    /** With the number of servers known, first come first served gives the column that is missing. */
    private List<Trace> completed(Log log, Set<Role> known, List<String> notes) {
        boolean ends = known.contains(Role.END);
        if (givenServers() == 0
                || known.contains(Role.WAIT)
                || !known.contains(Role.ARRIVAL)
                || ends == known.contains(Role.SERVICE)) {
            return log.traces();
        }
        notes.add("the log has no start times, so they were worked out for service in order of arrival");
        known.add(Role.SERVICE);
        if (ends) {
            known.add(Role.WAIT);
        }
        return log.traces().stream()
                .map(trace -> Fcfs.complete(trace, givenServers(), ends))
                .toList();
    }

    private Fitted.Ranking rank(Durations data, Kendall.Symbol symbol) {
        LawRanking ranking = new LawRanking(data, seed);
        return new Fitted.Ranking(ranking.rank(Shapes.families(symbol)), ranking.data);
    }

    private Station shape(
            Observed observed,
            Set<Role> known,
            Fitted.Ranking gaps,
            Fitted.Ranking work,
            int[] sizes,
            List<String> notes) {
        Law gap = Shapes.of(kendall == null ? ANY : kendall.arrivals(), gaps.data(), gaps.candidates(), bestLaws);
        Station.Builder b = Station.builder()
                .arrivals(gap instanceof Exponential ? new Poisson(1) : new Renewal(gap))
                .service(
                        Shapes.of(kendall == null ? ANY : kendall.service(), work.data(), work.candidates(), bestLaws));
        boolean timed = known.containsAll(Set.of(Role.SERVICE, Role.END));
        int count = givenServers() != 0 ? givenServers() : timed ? observed.servers() : 1;
        if (givenServers() == 0 && timed) {
            notes.add("the log shows up to " + count
                    + " in service at once, which was taken as the number of servers; --servers sets it");
        }
        if (timed && givenServers() != 0 && observed.servers() > count) {
            notes.add("the log shows up to " + observed.servers() + " in service at once, but the model has " + count
                    + (count == 1 ? " server" : " servers"));
        }
        b.servers(count);
        if (kendall != null) {
            b.capacity(kendall.capacity()).population(kendall.population());
        }
        if (kendall == null && observed.count(Outcome.REFUSED) > 0) {
            b.capacity(Math.max(count, observed.mostPresent()));
        }
        if (sizes.length > 0) {
            double[] shares = new double[Arrays.stream(sizes).max().orElseThrow()];
            Arrays.stream(sizes).forEach(size -> shares[size - 1]++);
            b.batch(new Batch.Table(
                    Arrays.stream(shares).map(n -> n / sizes.length).boxed().toList()));
        }
        if (observed.count(Outcome.ABANDONED) > 0 || (kendall != null && kendall.patience())) {
            b.patience(new Exponential(1));
        }
        boolean free = kendall == null
                || kendall.arrivals().letter() == 'G'
                || kendall.service().letter() == 'G';
        return free && !bestLaws ? Shapes.solvable(b.build(), notes) : b.build();
    }

    /** Removes the estimates that rest on a column which the log does not have. */
    private static Estimates restricted(Estimates all, Set<Role> known) {
        Map<Parameter, Interval> values = new LinkedHashMap<>(all.values());
        Map<Parameter, String> missing = new LinkedHashMap<>(all.missing());
        BiConsumer<Parameter, String> remove = (parameter, why) -> List.of(parameter, Parameter.TRAFFIC_INTENSITY)
                .forEach(p -> {
                    values.remove(p);
                    missing.put(p, why);
                });
        if (!known.contains(Role.ARRIVAL)) {
            remove.accept(Parameter.ARRIVAL_RATE, "the log has no arrival column (--arrival names one)");
        }
        if (!known.contains(Role.SERVICE)) {
            remove.accept(
                    Parameter.SERVICE_RATE,
                    "the log has no service times (--start and --end, or --service, name them; with ends alone, give --model or --servers)");
        }
        return new Estimates(values, missing, all.intervals());
    }

    /** Adds the mean of an estimated batch law, and its uncertainty to that of the traffic intensity. */
    private Estimates withBatches(Estimates rates, int[] sizes) {
        if (sizes.length < 2) {
            return rates;
        }
        double[] all = Arrays.stream(sizes).asDoubleStream().toArray();
        double mean = StatUtils.mean(all);
        double error = Math.sqrt(StatUtils.variance(all) / all.length);
        double reach = StudentDist.inverseF(all.length - 1, (1 + confidence) / 2) * error;
        Map<Parameter, Interval> values = new LinkedHashMap<>(rates.values());
        values.put(Parameter.BATCH_MEAN, new Interval(mean, error, Math.max(1, mean - reach), mean + reach));
        if (approach != Approach.CLOSED_FORM) {
            values.computeIfPresent(
                    Parameter.TRAFFIC_INTENSITY,
                    (key, i) -> new Interval(
                            i.value(),
                            Math.hypot(i.standardError(), i.value() * error / mean),
                            i.value() / Math.exp(Math.hypot(Math.log(i.value() / i.low()), reach / mean)),
                            i.value() * Math.exp(Math.hypot(Math.log(i.high() / i.value()), reach / mean))));
        }
        return new Estimates(values, rates.missing(), rates.intervals());
    }

    private Map<String, Interval> predict(
            Station station,
            Estimates estimates,
            Map<String, Interval> observed,
            List<String> warnings,
            List<String> notes) {
        try {
            Map<String, Interval> predicted = Predictions.of(station, estimates, confidence);
            Interval wait = observed.get("Wq");
            if (wait != null) {
                Diagnostics.distantWait(
                                wait,
                                requireNonNull(predicted.get("Wq")),
                                station.service().mean())
                        .ifPresent(warnings::add);
            }
            return predicted;
        } catch (NoAnswerException none) {
            station.instability()
                    .ifPresentOrElse(
                            reason -> warnings.add(
                                    "the model does not hold in steady state: at the estimated rates " + reason),
                            () -> notes.add("nothing is predicted: " + none.getMessage()));
            return Map.of();
        }
    }
}
