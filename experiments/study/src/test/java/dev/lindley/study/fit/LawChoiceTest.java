package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.model.Discrete;
import dev.lindley.model.Erlang;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.study.input.Kendall;
import java.util.List;
import org.junit.jupiter.api.Test;

class LawChoiceTest {
    private static final Durations DATA = new Durations(new double[] {1, 1, 1, 9}, new double[0]);
    private static final Law LOGNORMAL = new Lognormal(3, 1.3);

    private static Law chosen(double erlangAic, double pValue, boolean keepBest) {
        Fitted.Ranking ranking = new Fitted.Ranking(
                List.of(
                        new Candidate("lognormal", LOGNORMAL, 100, 0, pValue),
                        new Candidate("erlang", new Erlang(2, 3), erlangAic, 0, pValue)),
                DATA);
        return LawChoice.ANY.choose(ranking, keepBest).orElseThrow().law();
    }

    @Test
    void anOpenChoiceKeepsASimpleLawUnlessItIsClearlyWorse() {
        assertThat(chosen(105, 1, false)).isEqualTo(new Erlang(2, 3));
        assertThat(chosen(105, 1, true)).isEqualTo(LOGNORMAL);
        assertThat(chosen(107, 1, false)).isEqualTo(LOGNORMAL);
    }

    @Test
    void whereNoLawFitsTheDataAreTheLaw() {
        assertThat(chosen(105, 0.005, false)).isEqualTo(new Discrete(List.of(1.0, 9.0), List.of(0.75, 0.25)));
        assertThat(chosen(105, 0.005, true)).isEqualTo(LOGNORMAL);
    }

    @Test
    void aLetterThatNamesNoLawIsRefused() {
        assertThatThrownBy(() -> LawChoice.of(new Kendall.Symbol('X', 0)))
                .hasMessageContaining("'X' stands for no law");
    }
}
