package dev.lindley.simulator;

import dev.lindley.model.Derived;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.controls.Controls;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.internal.Analysis;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a simulation measured. */
public final class Results {
    /** The chance that a run with controls and right samplers warns of a faulty one. */
    private static final double FALSE_ALARM = 1e-6;

    private final Setup setup;
    private final Harvest harvest;
    private final Analysis analysis;
    private final double confidence;
    private final List<String> knownDoubts;

    /** What the runs gave, those that trained the controls included. */
    record Harvest(
            List<Summary> groups,
            long replications,
            boolean interrupted,
            long trainingCustomers,
            List<Drawn> drawnInTraining) {}

    Results(Setup setup, Harvest harvest, Analysis analysis, double confidence, List<String> knownDoubts) {
        this.setup = setup;
        this.harvest = harvest;
        this.analysis = analysis;
        this.confidence = confidence;
        this.knownDoubts = knownDoubts;
    }

    public List<Metric> metrics() {
        return setup.metrics();
    }

    /** The estimate, with an interval at the simulation's confidence. */
    public Interval get(Metric metric) {
        return get(metric, confidence);
    }

    public Interval get(Metric metric, double level) {
        Optional<Derived> derived = setup.subject().derived(metric);
        if (derived.isEmpty()) {
            return analysis.interval(metric, level);
        }
        Interval interval = analysis.interval(jackknife(metric), level);
        boolean bounded = derived.get().inputs().stream()
                .allMatch(input -> Double.isFinite(get(input, level).high()));
        return bounded
                ? interval
                : new Interval(
                        interval.value(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The estimate in a form that can be combined with others from the same random numbers. */
    public Jackknife jackknife(Metric metric) {
        return setup.subject()
                .derived(metric)
                .map(d -> Jackknife.combine(
                        d.inputs().stream().map(this::jackknife).toList(),
                        x -> d.value(input -> x[d.inputs().indexOf(input)])))
                .orElseGet(() -> analysis.jackknife(metric));
    }

    /**
     * The bare average of a measured quantity, with no controls and no allowance for what was not seen. It is for relations
     * that hold in every run, such as Little's law.
     */
    public Jackknife average(Metric of) {
        return analysis.average(of);
    }

    /** Whether the run saw too little of the events behind a metric to measure it well. */
    public boolean isSparse(Metric metric) {
        return setup.subject().derived(metric).isEmpty() && analysis.isSparse(metric);
    }

    /** A point close to x at which {@link #atMost} has no binning error. It needs a percentile of the quantity among the metrics. */
    public double edge(Metric of, double x) {
        return analysis.edge(of, x);
    }

    /** P(X ≤ x) for the quantity whose mean is {@code of}. */
    public Interval atMost(Metric of, double x, double level) {
        return analysis.atMost(of, x, level);
    }

    /** The customers measured, in all replications together. */
    public long customers() {
        return harvest.groups().stream().mapToLong(Summary::customers).sum();
    }

    /** The further customers to whom the martingale controls were fitted; zero if the estimates have no such controls. */
    public long trainingCustomers() {
        return harvest.trainingCustomers();
    }

    /**
     * Tests of the samplers, which all pass except with this probability if the samplers are right. There are none unless the
     * run was {@linkplain Simulation#start sequential} or had controls, and none of a custom law.
     */
    public List<SampledLaw> sampledLaws(double errorRate) {
        List<Drawn> drawn = Drawn.plus(Summary.drawnIn(harvest.groups()), harvest.drawnInTraining());
        return SampledLaw.test(
                setup.needs().draws(), drawn, setup.streams().generator().dependentReplications(), errorRate);
    }

    /**
     * Statistics with expectation zero that bear on a metric, for {@link Jackknife#controlled}: its own martingale control,
     * and how far the mean of each law's draws fell from the law's.
     */
    public List<Jackknife> controls(Metric metric) {
        Stream<Jackknife> own = inputs(metric).flatMap(input -> analysis.control(input).stream());
        return Stream.concat(own, Controls.ofMeans(setup.needs().draws(), harvest.groups()))
                .toList();
    }

    /** One sentence for each thing that these metrics depend on, and of which the run has seen too little. */
    public List<String> unseen(List<Metric> metrics) {
        Map<String, Set<String>> affected = new LinkedHashMap<>();
        metrics.forEach(metric -> inputs(metric)
                .flatMap(input -> analysis.unseen(input).stream())
                .forEach(reason -> affected.computeIfAbsent(reason, unused -> new LinkedHashSet<>())
                        .add(metric.name())));
        return affected.entrySet().stream()
                .map(gap -> gap.getKey() + ", so the estimates of " + String.join(", ", gap.getValue())
                        + " may be off; their intervals make a rough allowance for it")
                .toList();
    }

    public long replications() {
        return harvest.replications();
    }

    /** How many independent groups (replications, pools of them, or batches) the intervals rest on. */
    public int groups() {
        return harvest.groups().size();
    }

    public Warmup warmup() {
        return setup.warmup();
    }

    public long seed() {
        return setup.streams().seed();
    }

    public double confidence() {
        return confidence;
    }

    public boolean isInterrupted() {
        return harvest.interrupted();
    }

    /** Reasons to distrust the numbers. */
    public List<String> warnings() {

        Stream<String> faults = trainingCustomers() == 0
                ? Stream.of()
                : sampledLaws(FALSE_ALARM).stream()
                        .filter(law -> !law.fits())
                        .map(law -> "the draws of '" + law.name() + "' do not fit their law (the " + law.statistic()
                                + " is "
                                + Text.number(law.observed().value()) + ", not " + Text.number(law.expected())
                                + "), and the controls hide that from the estimates");
        return Stream.of(faults, unseen(metrics()).stream(), knownDoubts.stream())
                .flatMap(some -> some)
                .toList();
    }

    Results withDoubts(List<String> before, List<String> after) {
        return new Results(
                setup,
                harvest,
                analysis,
                confidence,
                Stream.of(before, knownDoubts, after).flatMap(List::stream).toList());
    }

    private Stream<Metric> inputs(Metric metric) {
        return setup.subject().inputs(metric);
    }
}
