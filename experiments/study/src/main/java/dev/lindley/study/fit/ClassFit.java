package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.simulator.random.Generator;
import dev.lindley.study.log.Role;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.RandomStream;

/** The laws and rates of one class of customers, or of all together, as if the station served no others. */
final class ClassFit {
    private static final Durations NONE = new Durations(new double[0], new double[0]);
    private static final int MOST_BATCHES_RESAMPLED = 20_000;

    private final Fit fit;
    private final Structure.Premises premises;
    private final String name;
    private final TraceSamples samples;
    private final boolean holdsRefusals;
    private final boolean batches;
    private final Fitted.Ranking gaps;
    private final Fitted.Ranking services;
    private final int[] batchSizes;
    private final StationDraft draft;
    private final Station shape;
    private final Estimates rates;

    /** @param name empty for all the customers together */
    ClassFit(Fit fit, Structure structure, String name, TraceSamples samples, boolean holdsRefusals, Remarks remarks) {
        this.fit = fit;
        this.premises = structure.premises();
        this.name = name;
        this.samples = samples;
        this.holdsRefusals = holdsRefusals;
        batches = samples.knows(Role.ARRIVAL) && structure.hasBatches(samples);
        gaps = rank(showsEveryArrival() ? samples.gapSample(batches) : NONE, premises.gaps());
        services = rank(showsOneServiceLaw() ? samples.serviceSample() : NONE, premises.services());
        batchSizes = batches && !premises.features().contains(Feature.BATCHES) ? samples.batchSizes() : new int[0];
        draft = new StationDraft(samples, gaps, services, batchSizes, fit.bestLaws(), remarks);
        shape = structure.station(draft);
        rates = new RateEstimator(fit.approach(), fit.confidence()).estimate(shape, samples, holdsRefusals, batchSizes);
    }

    String name() {
        return name;
    }

    TraceSamples samples() {
        return samples;
    }

    Fitted.Ranking gaps() {
        return gaps;
    }

    Fitted.Ranking services() {
        return services;
    }

    Estimates rates() {
        return rates;
    }

    boolean hasBatches() {
        return batches;
    }

    /** Whether the log's gaps are those of the arrival process, which they are not if the queue holds arrivals back unseen. */
    boolean showsEveryArrival() {
        boolean unseenRefusals = premises.features().contains(Feature.CAPACITY) && !holdsRefusals;
        return samples.knows(Role.ARRIVAL) && !premises.features().contains(Feature.POPULATION) && !unseenRefusals;
    }

    /** Empty if some rate has no estimate. */
    Optional<Station> station() {
        return rates.missing().isEmpty() ? Optional.of(Parameter.apply(shape, rates.points())) : Optional.empty();
    }

    /** A rate of a law without a variance has no standard error. */
    boolean hasStandardErrors() {
        return rates.values().values().stream().allMatch(rate -> Double.isFinite(rate.standardError()));
    }

    /** The station that another log of the same size might have given. It depends on the index alone. */
    Station resample(int index) {
        RandomStream stream = Generator.XOSHIRO.stream(fit.seed(), index, "bootstrap " + name);
        Station.Builder station = shape.toBuilder();
        Map<Parameter, Double> errors = new HashMap<>();
        draft.gapLaw().map(law -> law.resample(stream)).ifPresent(gap -> {
            station.arrivals(gap.law());
            errors.put(Parameter.ARRIVAL_RATE, gap.meanError());
        });
        draft.serviceLaw().map(law -> law.resample(stream)).ifPresent(service -> {
            station.service(service.law());
            errors.put(Parameter.SERVICE_RATE, service.meanError());
        });
        if (batchSizes.length > 0) {
            station.batch(StationDraft.batchLaw(IntStream.generate(
                            () -> batchSizes[stream.nextInt(0, batchSizes.length - 1)])
                    .limit(Math.min(batchSizes.length, MOST_BATCHES_RESAMPLED))
                    .toArray()));
        }
        Map<Parameter, Double> values = rates.points();
        values.replaceAll((rate, value) ->
                moved(rate, errors.computeIfAbsent(rate, unused -> NormalDist.inverseF01(stream.nextDouble()))));
        return Parameter.apply(station.build(), values);
    }

    /** The stages, shapes and phases that were estimated, with percentile intervals. */
    Map<Parameter, Interval> shapes() {
        Map<Parameter, Interval> shapes = new LinkedHashMap<>();
        draft.gapLaw().ifPresent(law -> addShape(law, "arrival_", Parameter.ARRIVAL_RATE, shapes));
        draft.serviceLaw().ifPresent(law -> addShape(law, "service_", Parameter.SERVICE_RATE, shapes));
        return shapes;
    }

    /** The objections to the laws. */
    Stream<String> rejections() {
        String whose = name.isEmpty() ? "" : " of '" + name + "'";
        return Stream.of(
                        Diagnostics.rejectedLaw("gaps between arrivals" + whose, premises.gaps(), gaps.candidates()),
                        Diagnostics.rejectedLaw("service times" + whose, premises.services(), services.candidates()))
                .flatMap(Optional::stream);
    }

    private void addShape(ChosenLaw chosen, String prefix, Parameter rate, Map<Parameter, Interval> into) {
        if (!(chosen instanceof ChosenLaw.OfFamily fitted)
                || fitted.family() == LawFit.EXPONENTIAL
                || !rates.values().containsKey(rate)) {
            return;
        }
        Function<ChosenLaw.Resample, Map<String, Double>> parameters = resample -> LawShapes.parameters(
                fitted.family(),
                resample.law()
                        .scaled(1
                                / (moved(rate, resample.meanError())
                                        * resample.law().mean())));
        List<Map<String, Double>> resamples = Percentiles.resamples(fit.confidence())
                .mapToObj(index ->
                        fitted.resampleWithinFamily(Generator.XOSHIRO.stream(fit.seed(), index, prefix + name)))
                .map(parameters)
                .toList();
        parameters
                .apply(new ChosenLaw.Resample(fitted.law(), 0))
                .forEach((key, value) -> into.put(
                        new Parameter(prefix + key),
                        Percentiles.interval(
                                value,
                                resamples.stream().mapToDouble(each -> requireNonNull(each.get(key))),
                                fit.confidence())));
    }

    /** The rate whose mean duration is so many standard errors longer, on the logarithmic scale. */
    private double moved(Parameter rate, double errors) {
        Interval estimate = rates.get(rate);
        return estimate.value() * Math.exp(-errors * estimate.standardError() / estimate.value());
    }

    private boolean showsOneServiceLaw() {
        return samples.knows(Role.SERVICE) && !premises.features().contains(Feature.CONTROL);
    }

    private Fitted.Ranking rank(Durations data, LawChoice choice) {
        return new LawRanking(data, fit.seed()).rank(choice.candidates());
    }
}
