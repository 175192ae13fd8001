package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "AGREES, AGREES, AGREES",
        "AGREES, TOO_RARE, AGREES",
        "TOO_RARE, TOO_RARE, INCONCLUSIVE",
        "AGREES, APPROXIMATE, APPROXIMATE",
        "APPROXIMATE, INCONCLUSIVE, INCONCLUSIVE",
        "INCONCLUSIVE, DISAGREES, DISAGREES"
    })
    void theWorstVerdictIsThatOfAll(Verdict one, Verdict other, Verdict all) {
        assertThat(Verdict.ofAll(List.of(one, other))).isEqualTo(all);
    }

    @Test
    void nothingJudgedIsNoAgreement() {
        assertThat(Verdict.ofAll(List.of())).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Verdict.TOO_RARE.label()).isEqualTo("too rare");
    }
}
