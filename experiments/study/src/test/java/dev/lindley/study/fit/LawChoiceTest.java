package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Erlang;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.study.input.Kendall;
import java.util.List;
import org.junit.jupiter.api.Test;

class LawChoiceTest {
    private static final Durations DATA = new Durations(new double[] {1, 1, 1, 9}, new double[0]);
    private static final Law LOGNORMAL = new Lognormal(3, 1.3);

    private static Fitted.Ranking ranking(double erlangAic) {
        return new Fitted.Ranking(
                List.of(
                        new Candidate("lognormal", LOGNORMAL, 100, 0, 1),
                        new Candidate("erlang", new Erlang(2, 3), erlangAic, 0, 1)),
                DATA);
    }

    @Test
    void anOpenChoiceKeepsASimpleLawUnlessItIsClearlyWorse() {
        assertThat(LawChoice.ANY.shape(ranking(105), false)).contains(new Erlang(2, 3));
        assertThat(LawChoice.ANY.shape(ranking(105), true)).contains(LOGNORMAL);
        // The sample has mean 3 and standard deviation 4.
        assertThat(Laws.moments(LawChoice.ANY.shape(ranking(107), false).orElseThrow())
                        .sd())
                .isCloseTo(4.0 / 3, within(1e-12));
    }

    @Test
    void aLetterThatNamesNoLawIsRefused() {
        assertThatThrownBy(() -> LawChoice.of(new Kendall.Symbol('X', 0)))
                .hasMessageContaining("'X' stands for no law");
    }
}
