package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lindley.model.BadInputException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentReaderTest {
    private static final String YAML = "a: &x {b: [1, '2', \"\\u0033\"]}\nc:\n  <<: *x\n  d: >\n    text\n";
    private static final String JSON =
            "// note\n{\"a\": {\"b\": [1, \"2\", 3,]}, \"c\": {\"d\": \"text\", \"b\": [1, 2, 3]}}";

    @Test
    void yamlWithAliasesAndLenientJsonGiveOneTree() {
        assertThat(Node.parse(YAML, "f").tree())
                .isEqualTo(Node.parse(JSON, "f").tree())
                .hasToString("{a={b=[1, 2, 3]}, c={d=text, b=[1, 2, 3]}}");
    }

    @Test
    void aBrokenDocumentIsNamedSo() {
        Map.of(
                        "// only this",
                        "nothing but comments",
                        "# only this",
                        "nothing but comments",
                        "a: 1\n---\na: 2",
                        "line 2: a second document",
                        "{\"a\": 1} 2",
                        "more follows",
                        "a: *b",
                        "no anchor 'b'",
                        "a: 1\na: 2",
                        "line 2: a: is given twice",
                        "a: \"\\UFFFFFFFF\"",
                        "not valid YAML",
                        "a: \"\\U00110000\"",
                        "not valid YAML",
                        "a: \uD83D",
                        "not valid YAML",
                        "{\"a\": " + "1".repeat(5000) + "}",
                        "not valid JSON")
                .forEach((text, message) -> assertThatThrownBy(() -> Node.parse(text, "f"))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aliasesCannotNestPastTheLimit() {
        String stacked = IntStream.range(1, 200)
                .mapToObj(i -> "a" + i + ": &a" + i + " " + "[".repeat(30) + "*a" + (i - 1) + "]".repeat(30) + "\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThatThrownBy(() -> Node.parse(stacked, "f")).hasMessageContaining("nested deeper");
    }

    @Test
    void damagedTextGivesATreeOrAComplaintAndNothingElse() {
        SplittableRandom random = new SplittableRandom(1);
        String marks = "\"'\\{}[]:,&*!|>%@?-#/ \n\0\uD83Dux0";
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(i % 2 == 0 ? YAML : JSON);
            random.ints(2, 0, text.length())
                    .forEach(at -> text.setCharAt(at, marks.charAt(random.nextInt(marks.length()))));
            text.setLength(random.nextInt(4) == 0 ? random.nextInt(text.length()) : text.length());
            Throwable thrown =
                    catchThrowable(() -> Node.parse(text.toString(), "f").tree());
            assertThat(thrown == null || thrown instanceof BadInputException)
                    .as("%s on %s", thrown, text)
                    .isTrue();
        }
    }
}
