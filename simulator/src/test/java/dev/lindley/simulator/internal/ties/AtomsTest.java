package dev.lindley.simulator.internal.ties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Uniform;
import dev.lindley.simulator.internal.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;

class AtomsTest {
    @Test
    void aLawIsConstantUnderAnyOfItsNames() {
        assertThat(List.of(new Deterministic(2), Runs.oneOf(1, 2, 2), new Discrete(List.of(2.0), List.of(1.0))))
                .allMatch(law -> Atoms.of(law).isConstant());
        assertThat(List.of(Runs.oneOf(1, 2, 3, 2), new Uniform(1, 2)))
                .noneMatch(law -> Atoms.of(law).isConstant());
    }

    @Test
    void aCustomLawMayHaveAtomsThatNobodyKnows() {
        CustomLaw constant = new CustomLaw() {
            @Override
            public double quantile(double p) {
                return 1;
            }

            @Override
            public double moment(int order) {
                return 1;
            }
        };
        assertThat(Atoms.of(constant)).isEqualTo(new Atoms(true, List.of()));
    }
}
