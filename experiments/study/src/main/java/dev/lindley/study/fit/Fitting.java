package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One fit of a structure to a log: complete the traces, rank the laws, estimate the rates, then test and predict. */
final class Fitting {
    private static final int MOST_GAPS_TESTED = 200_000;
    private static final Durations NONE = new Durations(new double[0], new double[0]);

    private final Fit fit;
    private final Structure structure;
    private final Structure.Premises premises;
    private final Log log;
    private final List<String> notes;
    private final List<String> warnings = new ArrayList<>();
    private final TraceSamples samples;
    private final boolean batches;

    Fitting(Fit fit, Structure structure, Log log) {
        this.fit = fit;
        this.structure = structure;
        this.premises = structure.premises();
        this.log = log;
        this.notes = new ArrayList<>(log.notes());
        this.samples = FcfsCompletion.of(log, premises, notes::add);
        this.batches = samples.knows(Role.ARRIVAL) && structure.hasBatches(samples);
    }

    Fitted result() {
        Fitted.Ranking gaps = rank(showsEveryArrival() ? samples.gapSample(batches) : NONE, premises.gaps());
        Fitted.Ranking services = rank(showsOneServiceLaw() ? samples.serviceSample() : NONE, premises.services());
        int[] batchSizes =
                batches && !premises.features().contains(Feature.BATCHES) ? samples.batchSizes() : new int[0];
        Station shape = shape(new StationDraft(samples, gaps, services, batchSizes, fit.bestLaws(), notes::add));
        Estimates estimates = new RateEstimator(fit.approach(), fit.confidence())
                .estimate(shape, samples, log.holdsRefusals(), batchSizes);
        Map<String, Interval> observed = ObservedMeans.of(samples, fit.confidence());
        List<Fitted.Period> profile = showsEveryArrival() ? testArrivals() : List.of();
        Diagnostics.rejectedLaw("gaps between arrivals", premises.gaps(), gaps.candidates())
                .ifPresent(warnings::add);
        Diagnostics.rejectedLaw("service times", premises.services(), services.candidates())
                .ifPresent(warnings::add);
        Optional<Station> station =
                estimates.missing().isEmpty() ? Optional.of(withRates(shape, estimates)) : Optional.empty();
        station.ifPresentOrElse(this::noteLossesThatItLacks, this::noteUnusedServers);
        Map<String, Interval> predicted =
                station.map(fitted -> predict(fitted, estimates, observed)).orElse(Map.of());
        return new Fitted(
                log,
                fit.approach(),
                fit.confidence(),
                observed,
                estimates,
                station,
                predicted,
                gaps,
                services,
                profile,
                List.copyOf(warnings),
                List.copyOf(notes));
    }

    /** Whether the log's gaps are those of the arrival process, which they are not if the queue holds arrivals back unseen. */
    private boolean showsEveryArrival() {
        boolean unseenRefusals = premises.features().contains(Feature.CAPACITY) && !log.holdsRefusals();
        return samples.knows(Role.ARRIVAL) && !premises.features().contains(Feature.POPULATION) && !unseenRefusals;
    }

    private boolean showsOneServiceLaw() {
        return samples.knows(Role.SERVICE) && !premises.features().contains(Feature.CONTROL);
    }

    private Fitted.Ranking rank(Durations data, LawChoice choice) {
        return new LawRanking(data, fit.seed()).rank(choice.candidates());
    }

    private Station shape(StationDraft draft) {
        Station station = structure.station(draft);
        if (fit.bestLaws() && !structure.leavesALawOpen()) {
            notes.add(Setting.BEST_LAWS
                    + " has no effect, since the model names both laws; write G for one that the log should choose");
        }
        return structure.leavesALawOpen() && !fit.bestLaws() ? SolvableLaws.simplified(station, notes::add) : station;
    }

    private List<Fitted.Period> testArrivals() {
        List<Fitted.Period> profile = RateProfile.of(log);
        double[] gaps = samples.gaps().limit(MOST_GAPS_TESTED).toArray();
        Diagnostics.varyingRate(profile, gaps).ifPresent(warnings::add);
        Diagnostics.correlatedGaps(
                        batches ? Arrays.stream(gaps).filter(gap -> gap > 0).toArray() : gaps)
                .ifPresent(warnings::add);
        return profile;
    }

    private Station withRates(Station shape, Estimates estimates) {
        return Parameter.apply(shape, estimates.points()).toBuilder()
                .name("Fitted to " + log.name())
                .build();
    }

    private void noteLossesThatItLacks(Station station) {
        noteLoss(Outcome.ABANDONED, station.customers().patience() == null, "abandoned, but the model has no patience");
        noteLoss(Outcome.REFUSED, station.capacity() == Station.UNLIMITED, "refused, but the model has no capacity");
    }

    private void noteLoss(Outcome outcome, boolean impossible, String what) {
        long count = impossible ? samples.count(outcome) : 0;
        if (count > 0) {
            notes.add(
                    "the log shows " + Text.count(count) + " " + what + ", so it predicts for customers who all stay");
        }
    }

    private void noteUnusedServers() {
        if (fit.servers() != 0 && !samples.knows(Role.SERVICE)) {
            notes.add(Setting.SERVERS + " has no effect, since the log has no service times");
        }
    }

    private Map<String, Interval> predict(Station station, Estimates estimates, Map<String, Interval> observed) {
        try {
            Map<String, Interval> predicted = Predictions.of(station, estimates, fit.confidence());
            String wait = Metric.WQ.name();
            if (observed.containsKey(wait)) {
                Diagnostics.distantWait(
                                observed.get(wait),
                                requireNonNull(predicted.get(wait)),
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
