package dev.lindley.model;

import static dev.lindley.model.Queues.withRate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StationTest {
    @Test
    void stabilityDependsOnWhatALongLineWouldStillBeOffered() {
        assertThat(withRate(1).build().instability()).isPresent();
        assertThat(withRate(0.6).batch(new Batch.Fixed(2)).build().instability())
                .isPresent();
        assertThat(withRate(0.5).control(List.of(new Level(3, 5, 2))).build().instability())
                .isPresent();
        assertThat(withRate(2).control(List.of(new Level(0.4, 5, 2))).build().instability())
                .isEmpty();
        assertThat(withRate(2).capacity(9).build().instability()).isEmpty();
        assertThat(withRate(2).patience(Exponential.withMean(1)).build().instability())
                .isEmpty();
        assertThat(withRate(2).balking(new Balking(List.of(1.0, 0.4))).build().instability())
                .isEmpty();
        assertThat(withRate(2).balking(new Balking(List.of(0.1, 0.6))).build().instability())
                .isPresent();
    }

    @Test
    void anUnstableStationIsRefusedAsSuch() {
        NoAnswerException refusal = catchThrowableOfType(
                NoAnswerException.class, withRate(3).servers(2).build()::requireStable);
        assertThat(refusal.kind()).isEqualTo(NoAnswerException.Kind.UNSTABLE);
        assertThat(refusal).hasMessageContaining("its load is 1.5");
    }

    /** It sets every component, so a new one fails here until the builder carries it. */
    @Test
    void aBuilderCarriesEveryComponent() throws ReflectiveOperationException {
        Station plain = withRate(1).build();
        Station full = withRate(2)
                .name("desk")
                .patience(new Deterministic(1))
                .balking(new Balking(List.of(0.5)))
                .servers(2)
                .capacity(8)
                .population(9)
                .discipline(Discipline.Standard.LCFS)
                .control(List.of(new Level(0.5, 4, 2)))
                .costs(Map.of(Metric.L, 1.0))
                .build();
        for (RecordComponent component : Station.class.getRecordComponents()) {
            assertThat(component.getAccessor().invoke(full))
                    .as(component.getName())
                    .isNotEqualTo(component.getAccessor().invoke(plain));
        }
        for (Station station : List.of(
                full,
                withRate(1).batch(new Batch.Fixed(2)).build(),
                Queues.withClasses("a", "b").build())) {
            assertThat(station.toBuilder().build()).isEqualTo(station);
            assertThat(station.withClasses(station.classes())).isEqualTo(station);
        }
    }

    static Stream<Arguments> invalid() {
        List<Level> control = List.of(new Level(0.5, 4, 2));
        return Stream.of(
                Arguments.of("service", Station.builder()),
                Arguments.of("service", withRate(1).service(new Deterministic(0))),
                Arguments.of("capacity", withRate(1).servers(3).capacity(2)),
                Arguments.of("population", withRate(1).population(3).batch(new Batch.Fixed(2))),
                Arguments.of("patience", withRate(1).patience(new Deterministic(0))),
                Arguments.of("classes", Queues.withClasses("a", "a")),
                Arguments.of("classes", Queues.withClasses("a").service(Exponential.withMean(1))),
                Arguments.of("control", Queues.withClasses("a", "b").control(control)),
                Arguments.of("control.0.above", withRate(1).capacity(4).control(control)),
                Arguments.of("control.1.above", withRate(1).control(List.of(new Level(1, 4, 2), new Level(1, 4, 3)))),
                Arguments.of(
                        "discipline",
                        withRate(1)
                                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .patience(new Deterministic(1))),
                Arguments.of("costs.waiting_cost", withRate(1).costs(Map.of(Metric.named("waiting_cost"), 1.0))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("invalid")
    void anInvalidStationNamesItsField(String field, Station.Builder station) {
        assertThat(catchThrowableOfType(BadInputException.class, station::build).field())
                .isEqualTo(field);
    }
}
