package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lindley.model.BadInputException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NodeTest {
    private static final Node FILE = Node.parse("Mean Time: 2\nlevels:\n- {a_b: 1, A-B: 2}\n- {rate: 4}\n", "f.yaml");

    private static BadInputException complaint(Runnable action) {
        return (BadInputException) catchThrowable(action::run);
    }

    @Test
    void aKeyIsFoundExactlyOrElseInAnySpellingThatIsNotAmbiguous() {
        assertThat(FILE.get("mean_time").number()).isEqualTo(2);
        assertThat(FILE.at("LEVELS.0.A-B").map(Node::text)).contains("2");
        assertThat(FILE.at("levels.0.a_b").map(Node::text)).contains("1");
        assertThat(FILE.at("levels.2")).isEmpty();
        assertThatThrownBy(() -> FILE.at("levels.0.a b"))
                .hasMessage("f.yaml, line 3: levels.0: 'a b' could be 'a_b' or 'A-B'; spell it exactly");
    }

    @Test
    void aChangeReplacesOneValueAndTheRivalOfAScale() {
        assertThat(FILE.with("levels.0.A-B", "x").with("Levels.1.mean", "y").tree())
                .hasToString("{Mean Time=2, levels=[{a_b=1, A-B=x}, {mean=y}]}");
        assertThatThrownBy(() -> FILE.with("levels.0.a-b", "x")).hasMessageContaining("could be");
        BadInputException missing = complaint(() -> FILE.with("levels.2.rate", "1"));
        assertThat(missing).hasMessage("f.yaml: levels.2.rate: the model has no 'levels.2'");
        assertThat(missing.kind()).isEqualTo(BadInputException.Kind.UNKNOWN_NAME);
    }

    @Test
    void anUnknownKeyHasItsKindFieldAndPlace() {
        BadInputException e = complaint(() -> FILE.build(() -> FILE.only("mean-time", "level")));
        assertThat(List.of(e.kind(), e.field(), e.place(), e.problem()))
                .containsExactly(
                        BadInputException.Kind.UNKNOWN_NAME,
                        "levels",
                        "f.yaml, line 2",
                        "unknown key; did you mean 'level'?");
    }

    @Test
    void aConstructorsComplaintIsPlacedOnceWhateverItSays() {
        Supplier<Object> failing = () -> {
            throw new BadInputException("1.rate", "f.yaml: is too fast");
        };
        assertThatThrownBy(() -> FILE.build(() -> FILE.get("levels").build(failing)))
                .hasMessage("f.yaml, line 4: levels.1.rate: f.yaml: is too fast");
    }

    @Test
    void aValueOfTheWrongShapeIsNamed() {
        assertThatThrownBy(() -> FILE.get("levels").fields())
                .hasMessageEndingWith("must be a set of 'key: value' pairs");
        assertThatThrownBy(() -> FILE.get("mean time").fields()).hasMessageEndingWith("pairs, not '2'");
        assertThatThrownBy(FILE::items).hasMessageContaining("must be a list");
        assertThatThrownBy(FILE::number).hasMessage("f.yaml, line 1: must be a single value");
    }
}
