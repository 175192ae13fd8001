package dev.lindley.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.NoAnswerException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class EliminationTest {
    /** Neighbours are always linked; other moves lie in a random band. The rates span thirty orders of magnitude. */
    private static double[][] stiffChain(Random random) {
        int states = 1 + random.nextInt(7);
        int down = 1 + random.nextInt(states);
        int up = 1 + random.nextInt(states);
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            for (int j = Math.max(0, i - down); j < Math.min(states, i + up + 1); j++) {
                if (Math.abs(i - j) == 1 || (i != j && random.nextBoolean())) {
                    rates[i][j] = Math.scalb(1.0 + random.nextInt(99), random.nextInt(100) - 50);
                }
            }
        }
        return rates;
    }

    /** (−T)⁻¹ in exact fractions. */
    private static FieldMatrix<BigFraction> exactFundamental(double[][] rates, double[] exits) {
        BigFraction[][] negated = new BigFraction[exits.length][exits.length];
        for (int i = 0; i < exits.length; i++) {
            negated[i] = Arrays.stream(rates[i])
                    .mapToObj(rate -> new BigFraction(-rate))
                    .toArray(BigFraction[]::new);
            negated[i][i] = Arrays.stream(negated[i]).reduce(new BigFraction(exits[i]), BigFraction::subtract);
        }
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(negated))
                .getSolver()
                .getInverse();
    }

    private static double value(BigFraction exact) {
        return new BigDecimal(exact.getNumerator())
                .divide(new BigDecimal(exact.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Property(tries = 60, seed = "1")
    void everyEntryOfEverySolutionKeepsItsDigits(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] rates = stiffChain(random);
        double[] exits = new double[rates.length];
        exits[random.nextInt(exits.length)] = 3;
        FieldMatrix<BigFraction> exact = exactFundamental(rates, exits);
        Elimination chain = Elimination.of((from, to) -> rates[from][to], exits);
        for (int i = 0; i < exits.length; i++) {
            double[] unit = new double[exits.length];
            unit[i] = 1;
            for (int j = 0; j < exits.length; j++) {
                assertThat(chain.fundamental()[i][j] / value(exact.getEntry(i, j)))
                        .isCloseTo(1, within(1e-14));
                assertThat(chain.occupation(unit)[j] / value(exact.getEntry(i, j)))
                        .isCloseTo(1, within(1e-14));
                assertThat(chain.rewards(unit)[j] / value(exact.getEntry(j, i))).isCloseTo(1, within(1e-14));
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void theStationaryFlowsBalanceInEveryState(@ForAll long seed) {
        double[][] rates = stiffChain(new Random(seed));
        double[] shares = Elimination.of((from, to) -> rates[from][to], new double[rates.length])
                .stationary();
        assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-15));
        for (int j = 0; j < shares.length; j++) {
            int to = j;
            double in = IntStream.range(0, shares.length)
                    .mapToDouble(from -> shares[from] * rates[from][to])
                    .sum();
            assertThat(shares[j] * Arrays.stream(rates[j]).sum()).isCloseTo(in, within(1e-14 * in));
        }
    }

    @Test
    void aStateThatIsNeverEnteredHasNoShare() {
        double[][] rates = {{0, 0, 1}, {1, 0, 0}, {3, 0, 0}};
        assertThat(Elimination.of((from, to) -> rates[from][to], new double[3]).stationary())
                .containsExactly(0.75, 0, 0.25);
    }

    @Test
    void aTrapIsRefused() {
        Elimination trapped = Elimination.of((from, to) -> from == 0 ? 1 : 0, new double[] {1, 0});
        assertThatThrownBy(trapped::fundamental).isInstanceOf(NoAnswerException.class);
        assertThatThrownBy(trapped::stationary).isInstanceOf(NoAnswerException.class);
    }
}
