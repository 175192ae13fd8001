package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    /** Ten erlangs on ten trunks overflow with Riordan's peakedness, 2.03299. */
    @Test
    void aPaperNamedTwiceIsReproducedOnce(@TempDir Path folder) {
        Invocation run = Invocation.run(folder, "reproduce overflow overflow --format json");
        assertThat(run.code()).isZero();
        assertThat(run.at("overflow.errata").items()).hasSize(1);
        assertThat(run.at("overflow.peakedness").items())
                .filteredOn(point ->
                        point.get("trunks").count() == 10 && point.get("cv").number() == 1)
                .singleElement()
                .satisfies(point -> assertThat(point.get("peakedness").number()).isCloseTo(2.03299, within(5e-6)));
    }

    @Test
    void anInterruptionBeforeAnyPaperExitsWith130(@TempDir Path folder) {
        Interrupts interrupts = new Interrupts();
        interrupts.request();
        assertThat(Invocation.run(folder, "reproduce estimation", interrupts))
                .extracting(Invocation::code, Invocation::out)
                .containsExactly(130, "");
    }
}
