package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StepsTest {
    /** Independent states, each of which loses its own share in a step. */
    private static final class Decay implements Walk {
        private final double[] mass;
        private final double[] hazards;
        private double work = 1;
        private int taken;

        Decay(double[] mass, double... hazards) {
            this.mass = mass;
            this.hazards = hazards;
        }

        @Override
        public double mass() {
            return Arrays.stream(mass).sum();
        }

        @Override
        public double step() {
            taken++;
            double absorbed = 0;
            for (int i = 0; i < mass.length; i++) {
                absorbed += mass[i] * hazards[i];
                mass[i] -= mass[i] * hazards[i];
            }
            return absorbed;
        }

        @Override
        public double work() {
            return work;
        }

        @Override
        public Optional<double[]> state() {
            return Optional.of(mass);
        }
    }

    @Test
    void aWalkIsTakenOnlyAsFarAsItIsAskedFor() {
        Decay walk = new Decay(new double[] {0.5, 0.25}, 0.5, 0.25);
        Steps steps = new Steps(walk);
        assertClose(steps.next(1), 0.125 + 0.046875);
        assertClose(steps.tail(2), 0.125 + 0.140625);
        assertThat(walk.taken).isEqualTo(2);
        assertThat(steps.isGeometricFrom(2)).isFalse();
    }

    @Test
    void aSteadyShapeEndsTheWalk() {
        Decay walk = new Decay(new double[] {0.5, 0.5}, 0.5, 1e-6);
        Steps steps = new Steps(walk);
        double tail = 0.5 * Math.exp(1e7 * Math.log1p(-1e-6));
        assertClose(steps.tail(10_000_000), tail, 1e-12);
        assertClose(steps.next(10_000_000), 1e-6 * tail, 1e-12);
        assertThat(walk.taken).isLessThan(200);
        assertThat(steps.isGeometricFrom(walk.taken)).isTrue();
        assertThat(steps.isGeometricFrom(walk.taken - 1)).isFalse();
    }

    @Test
    void aWalkEndsWhenNothingIsLeft() {
        Decay walk = new Decay(new double[] {1}, 1);
        assertThat(new Steps(walk).tail(1000)).isZero();
        assertThat(walk.taken).isOne();
    }

    @Test
    void tooMuchWorkIsRefused() {
        Decay walk = new Decay(new double[] {0.5, 0.5}, 0.01, 0.02);
        walk.work = 1e10;
        assertRefused(PAST_LIMIT, () -> new Steps(walk).tail(20));
    }

    /** The closed form weighs step k by a Poisson law with mean (1 − hazard) · mean, which here still reaches the table. */
    @Test
    void theClosedFormWaitsUntilTheTableCannotMatter() {
        Steps steps = new Steps(Counts.of(12, new double[] {1}, 0.75), 2);
        assertThat(steps.isGeometricFrom(10)).isTrue();
        assertThat(steps.geometricMixture(4000)).isNaN();
        assertThat(steps.geometricMixture(8000)).isZero();
    }
}
