package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Arrivals;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Normal;
import dev.lindley.model.Overflow;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.LawTraits;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every law, batch and arrival process has a form that reads as it should, and survives being written. */
class LawReaderTest {
    static final Map<String, Law> LAWS = Map.ofEntries(
            Map.entry("{type: exponential, rate: 4}", new Exponential(0.25)),
            Map.entry("{type: erlang, stages: 3, mean: 2}", new Erlang(3, 2)),
            Map.entry("{type: gamma, shape: 1.5, rate: 1/2}", new Gamma(1.5, 2)),
            Map.entry(
                    "{type: hyperexponential, probabilities: [0.25, 0.75], rates: [1, 2]}",
                    new Hyperexponential(List.of(0.25, 0.75), List.of(1.0, 2.0))),
            Map.entry("{type: hyperexponential, mean: 1, cv: 2}", Hyperexponential.balanced(1, 2)),
            Map.entry(
                    "{type: Phase Type, initial: [1, 0], generator: [[-2, 1], [0, -3]]}",
                    new PhaseType(List.of(1.0, 0.0), List.of(List.of(-2.0, 1.0), List.of(0.0, -3.0)))),
            Map.entry("{type: deterministic, value: 1e-7}", new Deterministic(1e-7)),
            Map.entry("{type: uniform, min: 1, max: 3}", new Uniform(1, 3)),
            Map.entry("{type: triangular, min: 1, mode: 2, max: 5}", new Triangular(1, 2, 5)),
            Map.entry("{type: normal, mean: 2, sd: 3}", new Normal(2, 3)),
            Map.entry("{type: lognormal, mean: 2, cv: 0.5}", new Lognormal(2, 0.5)),
            Map.entry("{type: weibull, mean: 2, cv: 3}", new Weibull(2, 3)),
            Map.entry("{type: pareto, shape: 2.5, rate: 2}", new Pareto(2.5, 0.5)),
            Map.entry("{type: empirical, values: [3, 1, 1]}", new Empirical(List.of(1.0, 1.0, 3.0))),
            Map.entry(
                    "{type: discrete, values: [5, 1], probabilities: [1/4, 3/4]}",
                    new Discrete(List.of(1.0, 5.0), List.of(0.75, 0.25))));
    static final Map<String, Batch> BATCHES = Map.of(
            "{type: fixed, size: 3}", new Batch.Fixed(3),
            "{type: geometric, mean: 2.5}", new Batch.Geometric(2.5),
            "{type: table, probabilities: [0.25, 0.75]}", new Batch.Table(List.of(0.25, 0.75)));
    static final Map<String, Arrivals> PROCESSES = Map.of(
            "{type: poisson, rate: 49}",
            new Poisson(49),
            "{type: poisson, mean: 4}",
            new Poisson(0.25),
            "{type: uniform, min: 0, max: 2}",
            new Renewal(new Uniform(0, 2)),
            "{type: map, d0: [[-3, 1], [1, -2]], d1: [[2, 0], [0, 1]]}",
            new MarkovianArrivals(
                    List.of(List.of(-3.0, 1.0), List.of(1.0, -2.0)), List.of(List.of(2.0, 0.0), List.of(0.0, 1.0))),
            """
            type: markov-renewal
            transitions:
            - {from: a, to: A, probability: 1, time: {type: exponential, mean: 1}}
            - {from: A, to: a, probability: 1, time: {type: deterministic, value: 2}}
            """,
            new MarkovRenewal(List.of(
                    new MarkovRenewal.Transition("a", "A", 1, new Exponential(1)),
                    new MarkovRenewal.Transition("A", "a", 1, new Deterministic(2)))),
            "{type: overflow, from: [{arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 1}, capacity: servers}]}",
            new Overflow(List.of(Station.builder()
                    .arrivals(new Poisson(1))
                    .service(new Exponential(1))
                    .capacity(1)
                    .build())));

    private static Law law(String text) {
        return LawReader.LAWS.read(Node.parse(text, "law"));
    }

    private static List<Class<?>> classesOf(Map<String, ?> forms) {
        return forms.values().stream().<Class<?>>map(Object::getClass).toList();
    }

    @Test
    void everyLawButACustomOneHasAForm() {
        LAWS.forEach((text, law) -> assertThat(law(text)).isEqualTo(law));
        assertThat(classesOf(LAWS))
                .containsAll(Stream.of(Law.class.getPermittedSubclasses())
                        .filter(type -> type != CustomLaw.class)
                        .toList());
        assertThat(LAWS.values().stream().map(law -> LawTraits.of(law).type()))
                .hasSameElementsAs(LawReader.LAWS.types());
    }

    @Test
    void everyBatchHasAForm() {
        BATCHES.forEach((text, batch) ->
                assertThat(LawReader.BATCHES.read(Node.parse(text, "batch"))).isEqualTo(batch));
        assertThat(classesOf(BATCHES)).contains(Batch.class.getPermittedSubclasses());
    }

    @Test
    void everyArrivalProcessHasAForm() {
        StationReader reader = new StationReader(warning -> {});
        PROCESSES.forEach((text, process) ->
                assertThat(reader.arrivals(Node.parse(text, "arrivals"))).isEqualTo(process));
        assertThat(classesOf(PROCESSES)).contains(Arrivals.class.getPermittedSubclasses());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            exponential                                       | must be written like {type: exponential, ...}
            {mean: 1}                                         | 'type' is missing; choose from exponential, erlang
            {tpye: exponential, mean: 1}                      | tpye: unknown key; did you mean 'type'?
            {type: exponential}                               | needs a mean or a rate
            {type: exponential, rate: 0}                      | rate: must be a positive number
            {type: normal, rate: 1, sd: 1}                    | rate: unknown key
            {type: normal, mean: 1, sd: 0}                    | sd: must be a positive number
            {type: pareto, shape: 1, mean: 1}                 | shape: must be above 1
            {type: triangular, min: 1, mode: 4, max: 3}       | mode: must be between min and max
            {type: discrete, values: [1], probabilities: [.5]}| probabilities: must sum to 1
            {type: hyperexponential, rates: [1], cv: 2}       | cv: unknown key
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> law(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("law, line 1: " + message);
    }
}
