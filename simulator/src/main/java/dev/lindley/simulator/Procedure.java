package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static dev.lindley.model.internal.Setting.BUDGET;
import static dev.lindley.model.internal.Setting.CUSTOMERS;
import static dev.lindley.model.internal.Setting.HORIZON;
import static dev.lindley.model.internal.Setting.PRECISION;
import static dev.lindley.model.internal.Setting.REPLICATIONS;
import static dev.lindley.model.internal.Setting.TRACE;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.diagnosis.GrowthTrial;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.internal.diagnosis.Regimes;
import dev.lindley.simulator.internal.diagnosis.Stability;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Carries out a {@link Simulation}: tests for instability, finds the warm-up, measures, and says what is doubtful. */
record Procedure(Subject subject, Options options) {
    private static final int DEFAULT_REPLICATIONS = 16;
    private static final int SEQUENTIAL_REPLICATIONS = 32;
    private static final double DEFAULT_RESOLUTION = 0.01;

    /**
     * @param resolution what percentiles must be resolved well within
     * @param sequential whether the experiment grows until it is precise enough
     */
    private record Purpose(double resolution, boolean sequential) {}

    Results run() {
        Require.that(
                !options.has(CUSTOMERS) || !(options.has(HORIZON) || options.has(PRECISION)),
                "",
                "give only one of customers, horizon and precision (though a horizon may have a precision)");
        Require.that(
                !(options.has(TRACE) && options.has(PRECISION)),
                "trace",
                "needs a fixed length; give customers or a horizon in place of a precision");
        return options.has(HORIZON) ? runToHorizon() : runInSteadyState();
    }

    Experiment start(double resolution) {
        Purpose purpose = new Purpose(resolution, true);
        return options.has(HORIZON)
                ? terminating(stability().overload(), purpose)
                : experiment(findWarmup(1), false, purpose);
    }

    Observer observer() {
        Warmup found = Hazards.lengthen(findWarmup(1), regimes(subject.survey(), Needs.of(subject.watched(), 1)));
        if (!found.settled()) {
            throw new NoAnswerException(PAST_LIMIT, "the model settles too slowly to be observed in steady state");
        }
        return new Observer(subject, options.streams, (double) found.customers() * found.meanGap());
    }

    private Results runInSteadyState() {
        return measure(experiment(findWarmup(replications()), false, purpose()), List.of());
    }

    private Results runToHorizon() {
        Optional<String> overload = stability().overload();
        Experiment experiment = terminating(overload, purpose());
        List<String> doubts = new ArrayList<>();
        overload.ifPresent(
                reason -> doubts.add(
                        reason
                                + "; these are averages up to the horizon, and they grow with it. Nobody arrives after it to delay those still there"));
        if (replications() == 1) {
            doubts.add(
                    "with one replication the intervals come from batch means, which hold only if the horizon is long and the queue stable");
        }
        try {
            return measure(experiment, doubts);
        } catch (OutOfMemoryError full) {
            // The memory is free again once the replications are abandoned, and more of it would be no remedy.
            throw outgrown(overload.orElseThrow(() -> full));
        } catch (NoAnswerException refusal) {
            throw overload.filter(reason -> refusal.kind() == PAST_LIMIT)
                    .map(Procedure::outgrown)
                    .orElse(refusal);
        }
    }

    private Experiment terminating(Optional<String> overload, Purpose purpose) {
        return experiment(Warmup.given(options.warmup.orElse(0)), overload.isPresent(), purpose);
    }

    private static NoAnswerException outgrown(String overload) {
        return new NoAnswerException(
                UNSTABLE, overload + ". Its line grew too long to simulate, so use a shorter " + HORIZON);
    }

    private Results measure(Experiment experiment, List<String> doubts) {
        List<String> warnings = new ArrayList<>(doubts);
        int count = replications();
        if (options.has(PRECISION)) {
            PrecisionTarget target = new PrecisionTarget(
                    options.precision, options.confidence, options.budget, !options.metrics.isEmpty());
            target.pursue(experiment, count, options.horizon).ifPresent(warnings::add);
        } else {
            long length = options.has(CUSTOMERS) ? options.customers : defaultLength(experiment);
            experiment.add(count, length, batches(count, length, experiment.warmup()), options.trace);
        }
        Results results = experiment.results(options.confidence);
        return results.withDoubts(warnings, doubtsAbout(experiment, results));
    }

    private Experiment experiment(Warmup found, boolean overloaded, Purpose purpose) {
        List<Metric> metrics = options.metrics.isEmpty() ? subject.defaultMetrics() : options.metrics;
        Needs needs = subject.needs(metrics, purpose.resolution());
        requireMeasured(needs);
        EventEngine survey = subject.survey();
        Regimes regimes = regimes(survey, needs);
        HeavyTails tails = subject.description().map(HeavyTails::of).orElse(HeavyTails.NONE);
        Setup setup = new Setup(
                subject,
                options.streams,
                metrics,
                needs.recording(new DrawPlan(survey.origins(), depth(purpose))),
                options.has(HORIZON) ? found : Hazards.lengthen(found, regimes),
                overloaded);
        return new Experiment(
                setup,
                options.horizon,
                new Hazards(options.has(HORIZON) ? tails.upToAHorizon() : tails, regimes),
                options.controls.orElse(false),
                options.has(TRACE) ? Workers.threads(1) : options.workers,
                options.monitor);
    }

    private Regimes regimes(EventEngine survey, Needs needs) {
        return RegimeTrials.of(subject, survey.regimes(), needs, options.horizon, options.monitor);
    }

    /** Controls are fitted to independent runs, so by default they do not go with a generator that makes runs dependent. */
    private DrawPlan.Depth depth(Purpose purpose) {
        if (options.controls.orElse(
                purpose.sequential() && options.streams.generator().dependentReplications() == 1)) {
            return DrawPlan.Depth.STATES;
        }
        return purpose.sequential() ? DrawPlan.Depth.SUMS : DrawPlan.Depth.TAILS;
    }

    private void requireMeasured(Needs needs) {
        Set<Metric> measured = subject.measured(needs);
        Optional<String> missing = needs.means().stream()
                .filter(metric -> !measured.contains(metric))
                .map(Metric::name)
                .sorted()
                .findFirst();
        if (missing.isPresent()) {
            List<String> known =
                    subject.defaultMetrics().stream().map(Metric::name).toList();
            throw new NoAnswerException(
                    UNSUPPORTED,
                    "a simulation of this model does not measure " + missing.get() + "; "
                            + Text.suggestion(missing.get(), known));
        }
    }

    private Stability stability() {
        return subject.description()
                .map(model -> GrowthTrial.of(model, options.monitor))
                .orElse(Stability.Open.UNTESTED);
    }

    /** With a given warm-up, pilot runs are still needed for the correlation time unless there are many replications. */
    private Warmup findWarmup(int count) {
        if (options.piloted != null) {
            subject.description().ifPresent(Model::requireStable);
            return withGivenLength(options.piloted);
        }
        Stability stability = stability();
        stability.requireSteadyState();
        if (options.warmup.isEmpty() || !options.has(CUSTOMERS)) {
            return withGivenLength(pilot(stability, Pilot.LONGEST));
        }
        if (count >= 8) {
            Warmup given = Warmup.given(options.warmup.getAsLong());
            return stability == Stability.Open.UNDECIDED ? given.unsettled() : given;
        }
        long longest = Math.min(Pilot.LONGEST - 1, Math.max(1 << 16, count * options.customers / 8));
        return withGivenLength(pilot(stability, longest));
    }

    private Warmup pilot(Stability stability, long longest) {
        Workers local = options.workers.isLocal() ? options.workers : Workers.allCores();
        return new Pilot(subject, options.streams.independent(), stability, options.monitor).search(longest, local);
    }

    private Warmup withGivenLength(Warmup found) {
        return options.warmup.isPresent() ? found.withCustomers(options.warmup.getAsLong()) : found;
    }

    private Purpose purpose() {
        return options.has(PRECISION) ? new Purpose(options.precision, true) : new Purpose(DEFAULT_RESOLUTION, false);
    }

    /** Replications that depend on each other come only in whole sets. */
    private int replications() {
        long set = options.streams.generator().dependentReplications();
        long usual = options.has(TRACE) ? 1 : DEFAULT_REPLICATIONS * set;
        long asked = options.has(REPLICATIONS) ? options.replications : usual;
        long least = options.has(PRECISION) ? SEQUENTIAL_REPLICATIONS * set : 1;
        return Math.toIntExact((Math.max(asked, least) + set - 1) / set * set);
    }

    private static long defaultLength(Experiment experiment) {
        return Math.min(Math.max(100_000, 5 * experiment.shortestReplication()), Pilot.LONGEST);
    }

    /** Few replications are cut into batches, each long against the correlation time if the run allows it. */
    private int batches(int count, long length, Warmup found) {
        if (options.streams.generator().dependentReplications() > 1) {
            return 1;
        }
        if (options.has(HORIZON)) {
            return count == 1 ? 16 : 1;
        }
        boolean correlationKnown = found.settled() && found.correlation() > 0;
        double shortest = correlationKnown ? Math.max(30 * found.correlation(), 100) : Double.POSITIVE_INFINITY;
        // A single replication has no interval without a few batches, however short they are.
        int batches = count == 1 ? (int) Math.min(4, Long.highestOneBit(length)) : 1;
        while (count * batches < 32 && (double) length >= 2 * batches * shortest) {
            batches *= 2;
        }
        return batches;
    }

    private List<String> doubtsAbout(Experiment experiment, Results results) {
        List<String> doubts = new ArrayList<>();
        long enough = results.warmup().shortestRun();
        if (experiment.unsettled().isPresent()) {
            doubts.add(experiment.unsettled().get() + ", so the estimates may be biased and the intervals too narrow");
        } else if (results.customers() < enough) {
            doubts.add("the run is short for this model, so the intervals may be too narrow; measure at least "
                    + Text.count(enough) + " customers in all");
        }
        if (options.controls.orElse(false) && results.trainingCustomers() == 0) {
            String reason = results.isInterrupted()
                    ? "the run ended before they were trained"
                    : "they need customers, and from 1 to " + DrawPlan.MOST_VIEWS
                            + " random laws other than custom ones";
            doubts.add("martingale controls had no effect, since " + reason);
        }
        if (options.has(BUDGET) && !options.has(PRECISION)) {
            doubts.add("the budget had no effect, since it limits only the way to a precision");
        }
        if (results.isInterrupted()) {
            doubts.add("interrupted: these are the results so far");
        }
        return doubts;
    }
}
