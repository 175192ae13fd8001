package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.NoAnswerException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainTest {
    private static Chain line(int states, double up, double down) {
        Chain chain = new Chain(states);
        for (int n = 1; n < states; n++) {
            chain.rate(n - 1, n, up);
            chain.rate(n, n - 1, down);
        }
        return chain;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1, 1e60})
    void probabilitiesBeyondADoublesRangeDoNoHarm(double unit) {
        double[] shares = line(3000, 2 * unit, unit).stationary();
        assertClose(shares[2999], 0.5);
        assertClose(shares[2100], Math.pow(2, -900));
    }

    @Test
    void ratesAddUpAndLoopsAreIgnored() {
        Chain chain = line(2, 1, 2);
        chain.rate(0, 1, 3);
        chain.rate(1, 1, 9);
        chain.rate(1, 0, 0);
        chain.exit(1, 2);
        chain.exit(1, 3);
        assertThat(chain.moves()).isEqualTo(3);
        assertClose(chain.outflows(), 4, 7);
        double[] flow = {1, 1};
        chain.addFlow(new double[] {3, 5}, 2, flow);
        assertClose(flow, 21, 25);
        assertClose(chain.rewards().apply(new double[] {1, 1}), 0.55, 0.3);
    }

    @Test
    void aChainThatLeaksFailsTheCheckOfItsBalance() {
        Chain chain = line(3, 1, 2);
        chain.exit(2, 1e-6);
        assertRefused(INACCURATE, chain::stationary);
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        assertRefused(NOT_A_NUMBER, line(3, 1, 0)::stationary);
        assertRefused(NOT_A_NUMBER, () -> line(3, 1, 1).rewards().apply(new double[3]));
        assertRefused(NOT_A_NUMBER, () -> line(3, 1, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource({"5000, 4999, operations", "100000, 400, states"})
    void aWideBandIsRefusedBeforeAnyWork(int states, int reach, String limit) {
        Chain chain = new Chain(states);
        chain.rate(0, reach, 1);
        chain.rate(reach, 0, 1);
        assertThatThrownBy(chain::stationary)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining(limit);
    }
}
