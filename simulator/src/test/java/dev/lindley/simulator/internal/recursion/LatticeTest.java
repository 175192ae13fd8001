package dev.lindley.simulator.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Property(seed = "3", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void theCommonMeasureOfMultiplesIsTheirGreatestDivisor(
            @ForAll @IntRange(min = 1, max = 100_000) int a,
            @ForAll @IntRange(min = 1, max = 100_000) int b,
            @ForAll @IntRange(min = 1, max = 100_000) int c,
            @ForAll @IntRange(min = -40, max = 40) int power) {
        double unit = Math.exp(power / 3.0);
        int divisor = ArithmeticUtils.gcd(a, ArithmeticUtils.gcd(b, c));
        assertThat(Lattice.commonMeasure(List.of(a * unit, b * unit, c * unit)).orElseThrow())
                .isCloseTo(divisor * unit, withinPercentage(1e-12));
    }

    @Test
    void someDurationsHaveNoneThatIsOfUse() {
        assertThat(Lattice.commonMeasure(List.of(1.0, Math.sqrt(2), Math.PI))).isEmpty();
        assertThat(Lattice.commonMeasure(List.of(1.0, 1e9))).isEmpty();
    }

    @Test
    void aTimeThatMissesATickOnlyByRoundingReachesIt() {
        Lattice tenths = new Lattice(0.1, true);
        assertThat(tenths.lastTickBy(0.3)).isEqualTo(3);
        assertThat(tenths.lastTickBy(0.299_999_999)).isEqualTo(2);
    }
}
