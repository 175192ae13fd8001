package dev.lindley.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintTest {

    @ParameterizedTest
    @CsvSource({
        "W<=1/2,0.5,true",
        "W<1/2,0.5,false",
        "W<2,1,true",
        "W>=2,1,false",
        "W>2,Infinity,true",
        "W<=2,Infinity,false"
    })
    void aValueKeepsItOrNot(String constraint, double value, boolean holds) {
        assertThat(Constraint.parse(constraint).holds(value)).isEqualTo(holds);
    }

    @Test
    void anIntervalAcrossTheBoundSettlesNothingBeyondTheTolerance() {
        Constraint constraint = Constraint.parse("W<=2");
        Interval across = new Interval(2, 0.05, 1.9, 2.1);
        assertThat(constraint.surelyFails(across)).isFalse();
        assertThat(constraint.surelyHolds(across, 0.01)).isFalse();
        assertThat(constraint.surelyHolds(across, 0.1)).isTrue();
    }

    @Test
    void anEqualityIsRefused() {
        assertThatThrownBy(() -> Constraint.parse("W=2")).hasMessageContaining("METRIC<=NUMBER");
    }
}
