package dev.lindley.simulator.internal.parts;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SharedProcessorTest {
    private static double[] ends(Station.Builder station, int customers) {
        return Runs.onKernel(
                        station.discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .build(),
                        customers)
                .ends();
    }

    /** At time 3 they have 1.5, 2.5 and 3 left, which takes 4.5 at a third, 2 at a half, and 0.5 alone. */
    @Test
    void allPresentShareOneServer() {
        assertThat(ends(regular(1, 3), 3)).containsExactly(new double[] {7.5, 9.5, 10}, within(1e-12));
    }

    /** At time 3 they have 1, 2 and 3 left. Only until the first ends, at 4.5, is the speed two thirds. */
    @Test
    void nobodyGetsMoreThanOneServer() {
        assertThat(ends(regular(1, 3).servers(2), 3)).containsExactly(new double[] {4.5, 5.5, 6.5}, within(1e-12));
    }

    @Test
    void theServerIsEmptyWhenItWouldBeUnderAnyDiscipline() {
        Station.Builder queue =
                Station.builder().arrivals(Poisson.withRate(1.1)).service(Exponential.withMean(1));
        double lastEnd = Runs.onKernel(queue.build(), 2000).ends()[1999];
        assertThat(Arrays.stream(ends(queue, 2000)).max().orElseThrow()).isCloseTo(lastEnd, within(1e-8));
    }
}
