package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.internal.Setting;
import org.junit.jupiter.api.Test;

class BadInputExceptionTest {
    @Test
    void keepsItsKindAndFieldWhenItIsPlaced() {
        BadInputException placed =
                new BadInputException(BadInputException.Kind.UNKNOWN_NAME, "servres", "unknown key").at("q.yaml", 3);
        assertThat(placed).hasMessage("q.yaml, line 3: servres: unknown key");
        assertThat(placed)
                .extracting(BadInputException::kind, BadInputException::field, BadInputException::place)
                .containsExactly(BadInputException.Kind.UNKNOWN_NAME, "servres", "q.yaml, line 3");
        assertThat(new BadInputException("is empty").at("q.yaml", 0)).hasMessage("q.yaml: is empty");
    }

    @Test
    void namesASettingWithoutItsFlag() {
        BadInputException complaint = new BadInputException(Setting.READ_AS, "contradicts itself");
        assertThat(complaint).hasMessage("`read_as`: contradicts itself");
        assertThat(complaint.field()).isEqualTo("read_as");
    }
}
