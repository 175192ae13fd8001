package dev.lindley.simulator.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.simulator.internal.Runs;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AssemblyTest {
    @Test
    void thereArePartsForEveryFeature() {
        assertThat(Assembly.COVERED).containsExactlyInAnyOrder(Feature.values());
    }

    @Test
    void aFeatureWithoutPartsIsRefusedByName() {
        Station limited = Runs.regular(1, 1).servers(2).capacity(3).build();
        assertThatThrownBy(() -> Assembly.requireCovered(limited, Set.of(Feature.SEVERAL_SERVERS)))
                .isInstanceOfSatisfying(
                        NoAnswerException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(NoAnswerException.Kind.UNSUPPORTED))
                .hasMessageContaining(Feature.CAPACITY.label());
    }
}
