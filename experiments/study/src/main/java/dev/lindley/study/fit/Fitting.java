package dev.lindley.study.fit;

import dev.lindley.model.Interval;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One fit of a structure to a log of visits: complete the traces, fit the laws and rates, then test and predict. */
final class Fitting {
    private static final int MOST_GAPS_TESTED = 200_000;
    private static final int ROWS_OF_A_LONG_LOG = 1_000_000;

    private final Fit fit;
    private final Structure structure;
    private final Log log;
    private final Remarks remarks = new Remarks();
    private final TraceSamples samples;

    /** The same, with the later times of those whom the window cut short. */
    private final TraceSamples followed;

    Fitting(Fit fit, Structure structure, Log log) {
        this.fit = fit;
        this.structure = structure;
        this.log = log;
        log.notes().forEach(remarks::note);
        this.samples = FcfsCompletion.of(log, structure.premises(), remarks::note);
        // A few unfinished among millions change no mean, and a second copy of so long a log might not fit.
        boolean negligible =
                samples.size() > ROWS_OF_A_LONG_LOG && samples.count(Outcome.PRESENT) < samples.size() / 10_000;
        Log whole = negligible ? log : log.followedOut();
        this.followed = whole.traces().equals(log.traces())
                ? samples
                : FcfsCompletion.of(whole, structure.premises(), remarks::note);
    }

    Fitted result() {
        FittedModel model = FittedModel.of(fit, structure, samples, log, remarks);
        ClassFit all = model.all();
        noteUnusedSettings();
        List<Fitted.Period> profile = all.showsEveryArrival() ? testArrivals(all.hasBatches()) : List.of();
        model.parts().stream().flatMap(ClassFit::rejections).forEach(remarks::warn);
        Optional<Station> station = model.station();
        station.ifPresent(this::noteLossesThatItLacks);
        Map<String, Interval> means = observed(model);
        Optional<Assessment> assessment = station.map(unused -> new Assessment(fit, model, followed, means, remarks));
        return new Fitted(
                log,
                fit.approach(),
                fit.confidence(),
                assessment.map(Assessment::observed).orElse(means),
                model.estimates(),
                station,
                assessment.map(Assessment::predicted).orElse(Map.of()),
                all.gaps(),
                all.services(),
                profile,
                remarks.warnings(),
                remarks.notes(),
                assessment.map(Assessment::method).orElse(""),
                assessment.flatMap(Assessment::waits),
                Staffing.staff(samples),
                model.classes().stream()
                        .map(part -> new Fitted.OfClass(part.name(), part.gaps(), part.services()))
                        .toList());
    }

    private Map<String, Interval> observed(FittedModel model) {
        boolean hasOutcomes = log.columns().containsKey(Role.OUTCOME);
        Map<String, Interval> means =
                new LinkedHashMap<>(ObservedMeans.of(samples, followed, hasOutcomes, fit.confidence()));
        for (ClassFit part : model.classes()) {
            ObservedMeans.of(
                            part.samples(),
                            followed.equals(samples) ? part.samples() : followed.ofClass(part.name()),
                            hasOutcomes,
                            fit.confidence())
                    .forEach((name, mean) -> means.put(part.name() + "." + name, mean));
        }
        return means;
    }

    private List<Fitted.Period> testArrivals(boolean batches) {
        List<Fitted.Period> profile = RateProfile.of(log);
        double[] gaps = samples.gaps().limit(MOST_GAPS_TESTED).toArray();
        Diagnostics.dispersion(gaps).ifPresent(dispersion -> {
            Diagnostics.varyingRate(profile, dispersion).ifPresent(remarks::warn);
            Diagnostics.varyingDays(DailyRates.of(log), dispersion).ifPresent(remarks::warn);
        });
        Diagnostics.correlatedGaps(
                        batches ? Arrays.stream(gaps).filter(gap -> gap > 0).toArray() : gaps)
                .ifPresent(remarks::warn);
        return profile;
    }

    private void noteLossesThatItLacks(Station station) {
        boolean patient = station.classes().stream().allMatch(customers -> customers.patience() == null);
        noteLoss(patient ? samples.count(Outcome.ABANDONED) : 0, "abandoned, but the model has no patience");
        noteLoss(
                station.capacity() == Station.UNLIMITED ? samples.count(Outcome.REFUSED) : 0,
                "refused, but the model has no capacity");
        noteLoss(
                station.customers().balking().isNever() ? samples.countLeftUntimed() : 0,
                "who left at once or after an unknown time, but the model has no balking");
    }

    private void noteLoss(long count, String what) {
        if (count > 0) {
            remarks.note("the log shows " + Text.count(count) + " " + what + ", so it predicts as if they had stayed");
        }
    }

    private void noteUnusedSettings() {
        if (fit.bestLaws() && !structure.leavesALawOpen()) {
            remarks.note(Setting.BEST_LAWS
                    + " has no effect, since the model names both laws; write G for one that the log should choose");
        }
        if (fit.servers() != 0 && !samples.knows(Role.SERVICE)) {
            remarks.note(Setting.SERVERS + " has no effect, since the log has no service times");
        }
    }
}
