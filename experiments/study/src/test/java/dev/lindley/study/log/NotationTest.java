package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    /** 31 March 2024 is day 19,813 from 1970. */
    private static final double DATE = 19_813 * 86_400.0;

    private static Notation after(String... seen) {
        Notation notation = new Notation(Set.of(), ',');
        Stream.of(seen).forEach(cell -> notation.learn(Role.ARRIVAL, cell));
        notation.settle();
        return notation;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5        | NUMBER | 1234.5
            1.234,5        | NUMBER | 1234.5
            1 234          | NUMBER | 1234
            -,5e1          | NUMBER | -5
            8:02           | CLOCK  | 28920
            8:02.5         | CLOCK  | 482.5
            12:00:01 a.m.  | CLOCK  | 1
            1:00 PM        | CLOCK  | 46800
            07.01.14       | CLOCK  | 25274
            9:00:00-01:30  | CLOCK  | 37800
            9h58           | CLOCK  | 35880
            9.58 pm        | CLOCK  | 79080
            9 AM           | CLOCK  | 32400
            2.1.1970 9.02  | DATED  | 118920
            1970-01-02 0902 | DATED | 118920
            19700102T090201 | DATED | 118921
            """)
    void aCellReadsAsPeopleMeanIt(String text, Notation.Kind kind, double amount) {
        assertThat(after().read(text, false))
                .extracting(Notation.Value::kind, Notation.Value::amount)
                .containsExactly(kind, amount);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-31",
                "240331",
                "20240331",
                "31.3.2024",
                "Sun 31st March 2024",
                "Mar 31, 24",
                "2024 mar 31"
            })
    void aDateReadsInEveryUsualForm(String text) {
        assertThat(after().read(text + " at 1:00", false))
                .isEqualTo(new Notation.Value(Notation.Kind.DATED, DATE + 3600));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"soon", "8:61", "13:00 PM", "2024-02-30 8:00", "2024-03-31 25:00", "1e99", "99999999999-1-1"})
    void whatIsNoTimeIsNull(String text) {
        assertThat(after().read(text, false)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "5 min, 300",
        "1h 20m, 4800",
        "2m30s, 150",
        "PT3M12.5S, 192.5",
        "P1DT1H, 90000",
        "1-02:03:04, 93784",
        "2 days 03:00:00, 183600"
    })
    void aDurationMaySpellItsUnits(String text, double seconds) {
        assertThat(after().read(text, true)).isEqualTo(new Notation.Value(Notation.Kind.CLOCK, seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 apples", "P2M", "5 min late", "3 x"})
    void whatIsNoDurationIsNull(String text) {
        assertThat(after().read(text, true)).isNull();
    }

    @Test
    void anUnambiguousCellSettlesTheOthers() {
        assertThat(after("0,5").number("1,234")).isEqualTo(1.234);
        assertThat(after("0.5").number("1,234")).isEqualTo(1234);
        assertThat(after("31/3/2024").day("1/4/2024")).isEqualTo(19_814);
        assertThat(after("3/31/2024").day("4/1/2024")).isEqualTo(19_814);
        assertThatThrownBy(() -> after("0,5", "0.5").number("1,234")).hasMessageContaining("could be 1234 or 1.234");
    }
}
