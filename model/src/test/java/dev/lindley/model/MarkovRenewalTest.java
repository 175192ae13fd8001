package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.MarkovRenewal.Transition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovRenewalTest {
    private static Transition step(String from, String to, double probability, double time) {
        return new Transition(from, to, probability, new Deterministic(time));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1e-8, 1e-15})
    void rareChangesOfStateStillSetTheShares(double rare) {
        MarkovRenewal process = new MarkovRenewal(List.of(
                step("a", "a", 1 - rare, 1),
                step("a", "b", rare, 1),
                step("b", "b", 1 - 3 * rare, 5),
                step("b", "a", 3 * rare, 5)));
        assertThat(process.stateShares().get(1)).isCloseTo(0.25, within(1e-15));
        assertThat(process.meanRate().orElseThrow()).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void aStateThatIsNeverLeftIsRejected() {
        assertThatThrownBy(() -> new MarkovRenewal(List.of(step("a", "b", 1, 1), step("b", "b", 1, 1))))
                .hasMessageContaining("reachable");
    }
}
