package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.Interval;
import dev.lindley.study.log.Logs;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictionsTest {
    @TempDir
    Path folder;

    /** So many customers, with a gap of 1 and a service that is a share of it. */
    private Fitted fitted(int rows, double load) {
        String text = IntStream.rangeClosed(0, rows)
                .mapToObj(i -> "~" + i + "," + i + "," + (i + load))
                .collect(Collectors.joining("", "arrival,start,end", ""));
        return Fit.of("M/M/1", Approach.CONDITIONAL).to(Logs.read(folder, text));
    }

    /** The logarithm of the load has the variance 2/n, and L = ρ/(1 − ρ). Of 199 resamples the 5th is at z = 1.96 ± 0.19. */
    @Test
    void theLimitsAreTheMetricAtTheLoadsOwnLimits() {
        Interval number = fitted(800, 0.5).predicted().get("L");
        DoubleUnaryOperator z = mean -> Math.log(mean / (1 + mean) / 0.5) / Math.sqrt(2.0 / 800);
        assertThat(number.value()).isCloseTo(1, within(1e-9));
        assertThat(z.applyAsDouble(number.low())).isCloseTo(-1.96, within(0.5));
        assertThat(z.applyAsDouble(number.high())).isCloseTo(1.96, within(0.5));
    }

    @Test
    void nearSaturationThereIsNoUpperLimit() {
        assertThat(fitted(100, 0.95).predicted().get("L").high()).isInfinite();
    }

    @Test
    void anOverloadIsAWarningOnlyIfChanceCannotExplainIt() {
        assertThat(fitted(100, 1.05).notes()).anyMatch(note -> note.contains("too short to tell"));
        assertThat(fitted(100, 1.05).warnings()).noneMatch(warning -> warning.contains("steady state"));
        assertThat(fitted(100, 2).warnings()).anyMatch(warning -> warning.contains("does not hold in steady state"));
    }

    /** Two servers take 236 s for customers who come every 135 s, give or take a few; so hardly anyone waits. */
    @Test
    void regularTimesAreNotBentToSuitASolver() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("arrival,start,end");
        for (double i = 0, time = 0; i < 30; i++, time += 135 + 4 * random.nextGaussian()) {
            text.append("~")
                    .append(time)
                    .append(",")
                    .append(time)
                    .append(",")
                    .append(time + 236 + 5 * random.nextGaussian());
        }
        assertThat(Fit.automatic()
                        .to(Logs.read(folder, text.toString()))
                        .predicted()
                        .get("Wq")
                        .value())
                .isLessThan(0.5);
    }
}
