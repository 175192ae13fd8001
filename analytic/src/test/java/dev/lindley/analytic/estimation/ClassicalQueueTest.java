package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Numbers.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Batch;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicalQueueTest {
    static Stream<Station> queues() {
        Supplier<Station.Builder> queue =
                () -> Station.builder().arrivals(new Poisson(1)).service(new Exponential(1));
        return Stream.of(
                        queue.get(),
                        queue.get().arrivals(new Erlang(3, 1)),
                        queue.get().service(new Erlang(3, 1)),
                        queue.get().batch(new Batch.Geometric(2)))
                .map(Station.Builder::build);
    }

    /** Any single server is busy for the share of time that its load gives. */
    @ParameterizedTest
    @MethodSource("queues")
    void theBusyFirstStatesSumToTheLoad(Station station) {
        assertThat(ClassicalQueue.obstacle(station)).isEmpty();
        ClassicalQueue.FirstState first = ClassicalQueue.of(station).firstState(station, 0.6);
        int stages = LawTraits.of(station.service()).stages()
                * LawTraits.of(station.arrivals().gaps().orElseThrow()).stages();
        assertClose(
                IntStream.range(0, 600)
                        .mapToDouble(k -> first.probability(1 + k / stages, 1 + k % stages))
                        .sum(),
                0.6);
    }
}
