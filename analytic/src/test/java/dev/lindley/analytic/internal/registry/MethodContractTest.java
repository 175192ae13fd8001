package dev.lindley.analytic.internal.registry;

import static dev.lindley.analytic.Models.alternating;
import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.cycle;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.modulated;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Models.scaled;
import static dev.lindley.analytic.Models.tandem;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static dev.lindley.model.internal.Feature.BALKING;
import static dev.lindley.model.internal.Feature.BATCHES;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.CLASSES;
import static dev.lindley.model.internal.Feature.CLOSED_NETWORK;
import static dev.lindley.model.internal.Feature.CONTROL;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.LCFS;
import static dev.lindley.model.internal.Feature.MARKOVIAN_ARRIVALS;
import static dev.lindley.model.internal.Feature.MARKOV_RENEWAL_ARRIVALS;
import static dev.lindley.model.internal.Feature.OPEN_NETWORK;
import static dev.lindley.model.internal.Feature.OVERFLOW;
import static dev.lindley.model.internal.Feature.OWN_DISCIPLINE;
import static dev.lindley.model.internal.Feature.PATIENCE;
import static dev.lindley.model.internal.Feature.POPULATION;
import static dev.lindley.model.internal.Feature.PREEMPTION;
import static dev.lindley.model.internal.Feature.PRIORITY;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.RANDOM_ORDER;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.internal.registry.Samples.Sample;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every built-in method must do. One without a sample fails. */
class MethodContractTest {
    static List<Sample> samples() {
        return Samples.all();
    }

    static List<String> methods() {
        return Methods.all().stream().map(BuiltInMethod::name).toList();
    }

    private static BuiltInMethod method(String name) {
        return Methods.all().get(methods().indexOf(name));
    }

    private static List<Model> modelsOf(String method) {
        return samples().stream()
                .filter(sample -> sample.method().equals(method))
                .map(Sample::model)
                .toList();
    }

    @Test
    void theNamesAndTheirOrderAreThoseReleased() {
        assertThat(methods())
                .doesNotHaveDuplicates()
                .containsSubsequence(
                        "classes birth-death hysteretic stages m-d-c d-d-c m-g-1 gi-m-c binomial-moments equivalent-random matrix-analytic overflow-loss batch-m-g-1 any-order product-form mean-value-analysis decomposition"
                                .split(" ", -1));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void hasASampleThatItIsListedFor(String name) {
        assertThat(modelsOf(name))
                .isNotEmpty()
                .allSatisfy(model -> assertThat(Methods.covering(model)).contains(method(name)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void matchesIndependentValues(Sample sample) {
        Solution solution = Solver.solve(sample.model(), sample.method());
        assertThat(sample.expected())
                .isNotEmpty()
                .allSatisfy((metric, value) ->
                        assertThat(solution.get(metric)).as(metric.name()).isCloseTo(value, withinPercentage(1e-8)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void obeysLittlesLawAndAgreesWithItsOwnDistributions(Sample sample) {
        Solution solution = Solver.solve(sample.model(), sample.method());
        double admitted = solution.get(THROUGHPUT) / (1 - (solution.gives(P_ABANDON) ? solution.get(P_ABANDON) : 0));
        assertThat(admitted * solution.get(W)).isCloseTo(solution.get(L), within(1e-10));
        assertThat(admitted * solution.get(WQ)).isCloseTo(solution.get(LQ), within(1e-10));
        // Where nobody waits, the wait of those who do is undefined.
        assertThat(solution.distributions())
                .filteredOn(mean -> !mean.equals(WQ_DELAYED) || solution.get(P_WAIT) > 0)
                .allSatisfy(mean -> {
                    Moments moments = solution.distribution(mean).moments();
                    assertThat(moments.mean()).as(mean.name()).isCloseTo(solution.get(mean), within(1e-8));
                    assertThat(moments.sd()).as(mean.sd().name()).isCloseTo(solution.get(mean.sd()), within(1e-7));
                });
    }

    @ParameterizedTest
    @MethodSource("samples")
    void agreesWithEveryOtherExactMethodThatApplies(Sample sample) {
        List<Solution> exact = Methods.covering(sample.model()).stream()
                .map(method -> method.solve(sample.model()))
                .toList();
        Solution own = Solver.solve(sample.model(), sample.method());
        assertThat(exact)
                .isNotEmpty()
                .filteredOn(other -> other.isExact() && own.isExact())
                .allSatisfy(other -> own.metrics().stream()
                        .filter(other::gives)
                        .forEach(metric -> assertThat(other.get(metric))
                                .as("%s by %s", metric, other.method())
                                .isCloseTo(own.get(metric), within(1e-8))));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void doesNotDependOnTheUnitOfTime(Sample sample) {
        Solution plain = Solver.solve(sample.model(), sample.method());
        for (double factor : new double[] {1e-9, 1e9}) {
            Solution other = Solver.solve(scaled(sample.model(), factor), sample.method());
            for (Metric metric : plain.metrics()) {
                double unit = switch (metric.quantity().dimension()) {
                    case TIME -> factor;
                    case RATE -> 1 / factor;
                    case COUNT, SHARE, COST, UNKNOWN -> 1;
                };
                assertThat(other.get(metric) / unit)
                        .as("%s, scaled by %s", metric, factor)
                        .isCloseTo(plain.get(metric), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void refusesAndNamesEveryFeatureThatItDoesNotClaim(String name) {
        BuiltInMethod method = method(name);
        Set<Feature> unclaimed = EnumSet.allOf(Feature.class);
        unclaimed.removeAll(method.features());
        for (Feature feature : unclaimed) {
            Model model = with(feature, modelsOf(name).get(0));
            assertThat(Features.of(model)).contains(feature);
            assertThat(Methods.covering(model)).doesNotContain(method);
            assertRefused(UNSUPPORTED, () -> method.solve(model), name, "does not cover " + feature.label());
        }
    }

    /** A model of the same kind as the sample that has the feature; a new feature does not compile until it is here. */
    private static Model with(Feature feature, Model sample) {
        Station.Builder plain = queue(0.1);
        CustomerClass[] two = {
            customers("x", 0.1, Exponential.withMean(1)), customers("y", 0.1, Exponential.withMean(1))
        };
        Model model = switch (feature) {
            case OPEN_NETWORK -> tandem(plain, node("b", Exponential.withMean(1)));
            case CLOSED_NETWORK -> cycle(node("a", Exponential.withMean(1)), node("b", Exponential.withMean(1)), 2);
            case SEVERAL_SERVERS -> plain.servers(2).build();
            case INFINITE_SERVERS -> plain.servers(Station.UNLIMITED).build();
            case CAPACITY -> plain.capacity(3).build();
            case POPULATION -> plain.population(3).build();
            case CLASSES -> classes(Discipline.Standard.FCFS, two).build();
            case BATCHES -> plain.batch(new Batch.Fixed(2)).build();
            case PATIENCE -> plain.patience(Exponential.withMean(1)).build();
            case BALKING -> plain.balking(new Balking(List.of(0.5))).build();
            case CONTROL -> plain.control(List.of(new Level(0.5, 2, 1))).build();
            case LCFS -> plain.discipline(Discipline.Standard.LCFS).build();
            case RANDOM_ORDER -> plain.discipline(Discipline.Standard.RANDOM).build();
            case PRIORITY -> classes(Discipline.Standard.PRIORITY, two).build();
            case PREEMPTION -> classes(Discipline.Standard.PREEMPTIVE, two).build();
            case PROCESSOR_SHARING ->
                plain.discipline(Discipline.Standard.PROCESSOR_SHARING).build();
            case OWN_DISCIPLINE ->
                plain.discipline((Discipline.Ranked) Discipline.Job::work).build();
            case MARKOVIAN_ARRIVALS -> plain.arrivals(modulated(0.1, 0.3, 1)).build();
            case MARKOV_RENEWAL_ARRIVALS ->
                plain.arrivals(alternating(Exponential.withMean(9), Exponential.withMean(1)))
                        .build();
            case OVERFLOW ->
                plain.arrivals(new Overflow(List.of(group(0.1, 1, Exponential.withMean(1)))))
                        .build();
        };
        boolean fitsNetwork = sample instanceof Network && feature != Feature.POPULATION;
        return fitsNetwork && model instanceof Station station
                ? tandem(station.toBuilder(), node("b", Exponential.withMean(1)))
                : model;
    }
}
