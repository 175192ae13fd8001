package dev.lindley.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.internal.registry.BuiltInMethod;
import dev.lindley.analytic.internal.registry.Methods;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.NoAnswerException.Kind;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Models;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the solvers against each other and against the simulator, and a model against itself in another unit of time,
 * on models drawn from every feature. A failure names the seed, which {@link RandomModels#of} turns into the model.
 */
class RandomModelsTest {
    private static final int SEEDS = 300;
    private static final int MORE_SEEDS = 1200;
    private static final List<Double> UNITS = List.of(0.1, 1 / 60.0, 1 / 3.0, 7.0, Math.PI, 3600.0, 1e-9, 1e9);
    /** The slow run makes some 20,000 comparisons, so by Bonferroni's inequality all hold with probability 0.998. */
    private static final double CONFIDENCE = 1 - 1e-7;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static IntStream moreSeeds() {
        return IntStream.range(SEEDS, SEEDS + MORE_SEEDS);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void allAnswersAgree(int seed) {
        Model model = RandomModels.of(seed, 1);
        double unit = UNITS.get(seed % UNITS.size());
        Model rescaled = RandomModels.of(seed, unit);
        Map<String, Map<Metric, Double>> exact = exactValues(model);

        assertSolversAgree(exact, model);
        Map<String, Map<Metric, Double>> exactRescaled = exactValues(rescaled);
        assertThat(exactRescaled.keySet()).as("the methods for %s", rescaled).isEqualTo(exact.keySet());
        exact.forEach((method, values) ->
                assertSameInUnit(exactRescaled.get(method), values, unit, method + " on " + rescaled));

        assertSameInUnit(shortRun(rescaled, seed), shortRun(model, seed), unit, "the simulation of " + rescaled);
        exact.values().stream()
                .findFirst()
                .ifPresentOrElse(values -> assertSimulated(values, model, seed), () -> assertLittlesLaw(model, seed));
    }

    @Tag("slow")
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("moreSeeds")
    void allAnswersAgreeOnManyMore(int seed) {
        allAnswersAgree(seed);
    }

    /** A new feature, law or method fails here until the random models use it. */
    @Test
    void theModelsUseEveryFeatureLawAndMethod() {
        List<Model> models = IntStream.range(0, SEEDS + MORE_SEEDS)
                .mapToObj(seed -> RandomModels.of(seed, 1))
                .toList();
        assertThat(models.stream().limit(SEEDS).flatMap(model -> Features.of(model).stream()))
                .contains(Feature.values());
        List<Law> services = models.stream()
                .limit(SEEDS)
                .flatMap(model -> Models.stations(model).stream())
                .map(Station::service)
                .toList();
        assertThat(Law.class.getPermittedSubclasses())
                .allMatch(type -> services.stream().anyMatch(type::isInstance));
        assertThat(models.stream().flatMap(model -> methodsFor(model).stream()))
                .containsAll(Methods.all().stream().map(BuiltInMethod::name).toList());
    }

    private static void assertSolversAgree(Map<String, Map<Metric, Double>> exact, Model model) {
        Map<Metric, Double> first = new HashMap<>();
        exact.forEach((method, values) -> values.forEach((metric, value) -> assertThat(value)
                .as("%s by %s, among %s, on %s", metric, method, exact.keySet(), model)
                .isCloseTo(first.computeIfAbsent(metric, unseen -> value), within(1e-7 * value + 1e-9))));
    }

    private static void assertSameInUnit(
            Map<Metric, Double> rescaled, Map<Metric, Double> original, double unit, String what) {
        assertThat(rescaled.keySet()).as(what).isEqualTo(original.keySet());
        original.forEach((metric, value) -> assertThat(rescaled.get(metric) / factor(metric, unit))
                .as("%s in the unit %s, by %s", metric, unit, what)
                .isCloseTo(value, within(1e-6 * value + 1e-6)));
    }

    private static double factor(Metric metric, double unit) {
        return switch (metric.quantity().dimension()) {
            case COUNT, SHARE -> 1;
            case TIME -> unit;
            case RATE -> 1 / unit;
            case COST, UNKNOWN -> throw new AssertionError(metric + " has no known dimension");
        };
    }

    private static void assertSimulated(Map<Metric, Double> exact, Model model, int seed) {
        Results results = longRun(model, List.copyOf(exact.keySet()), seed);
        exact.forEach((metric, value) -> {
            Interval seen = results.get(metric);
            assertThat(value)
                    .as("%s of %s", metric, model)
                    .isBetween(seen.low() - 1e-9 * (1 + value), seen.high() + 1e-9 * (1 + value));
        });
        assertThat(results.get(Metric.L).precision())
                .as("the run must be able to show an error in %s", model)
                .isLessThan(0.25);
    }

    /** With no solver, what holds in every queue still catches a customer who is lost or counted twice. */
    private static void assertLittlesLaw(Model model, int seed) {
        for (String scope : Models.stations(model).stream().map(Station::name).toList()) {
            List<Metric> metrics = Stream.of(Metric.L, Metric.W, Metric.THROUGHPUT, Metric.P_ABANDON)
                    .map(metric -> metric.in(scope))
                    .toList();
            Results results = simulation(model, seed)
                    .metrics(metrics)
                    .warmup(500)
                    .replications(8)
                    .customers(5000)
                    .run();
            double[] x = metrics.stream()
                    .mapToDouble(metric -> results.get(metric).value())
                    .toArray();
            assertThat(x[0])
                    .as("%s of %s", metrics.get(0), model)
                    .isCloseTo(x[1] * x[2] / (1 - x[3]), withinPercentage(1));
        }
    }

    private static Results longRun(Model model, List<Metric> metrics, int seed) {
        return simulation(model, seed)
                .metrics(metrics)
                .confidence(CONFIDENCE)
                .warmup(500)
                .replications(48)
                .customers(2500)
                .run();
    }

    /**
     * The same random numbers in any unit. Runs are short, since sharing a processor magnifies the rounding of the draws
     * from customer to customer. Percentiles are left out, since their bins do not scale.
     */
    private static Map<Metric, Double> shortRun(Model model, int seed) {
        List<Metric> metrics = Metrics.defaults(model).stream()
                .filter(metric -> metric.asPercentile().isEmpty())
                .toList();
        Results results = simulation(model, seed)
                .metrics(metrics)
                .warmup(10)
                .replications(24)
                .customers(250)
                .run();
        return metrics.stream()
                .filter(metric -> !Double.isNaN(results.get(metric).value()))
                .collect(Collectors.toMap(
                        metric -> metric, metric -> results.get(metric).value()));
    }

    private static Simulation simulation(Model model, int seed) {
        return Simulation.of(model).seed(seed).workers(Workers.threads(1));
    }

    /** By method, best first. */
    private static Map<String, Map<Metric, Double>> exactValues(Model model) {
        Map<String, Map<Metric, Double>> byMethod = new LinkedHashMap<>();
        for (String method : methodsFor(model)) {
            withinLimits(() -> Solver.solve(model, method))
                    .filter(Solution::isExact)
                    .ifPresent(solution -> byMethod.put(method, values(solution)));
        }
        return byMethod;
    }

    private static Map<Metric, Double> values(Solution solution) {
        Map<Metric, Double> values = new LinkedHashMap<>();
        Metrics.defaults(solution.model()).stream()
                .filter(solution::gives)
                .forEach(metric ->
                        withinLimits(() -> solution.get(metric)).ifPresent(value -> values.put(metric, value)));
        return values;
    }

    /** A method may lack a formula or meet a stated limit. Any other failure on such tame models is a fault. */
    private static <T> Optional<T> withinLimits(Supplier<T> answer) {
        try {
            return Optional.of(answer.get());
        } catch (NoAnswerException refusal) {
            if (refusal.kind() != Kind.UNSUPPORTED && refusal.kind() != Kind.PAST_LIMIT) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static List<String> methodsFor(Model model) {
        return Methods.covering(model).stream().map(BuiltInMethod::name).toList();
    }
}
