package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FlagsTest {
    @Test
    void everySettingIsAnOptionOfSomeCommand() {
        List<String> options = Stream.of(Subcommand.values())
                .flatMap(command -> new CommandLine(command.create()).getCommandSpec().optionsMap().keySet().stream())
                .toList();
        assertThat(options)
                .containsAll(Stream.of(Setting.values()).map(Flags.NAMES::of).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      `read_as`: is not known           | --read-as: is not known
      outside `from` and `until`        | outside --from and --until
      no column (`arrival` names one)   | no column (--arrival names one)
      to a `horizon`. Or give `model`.  | to a --horizon. Or give --model.
      """)
    void aSettingBecomesItsFlag(String message, String shown) {
        assertThat(Flags.NAMES.in(message)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'`start`' is no number", "start = `start`", "cannot read `model`.yaml", "a `word` of mine"})
    void aUsersTextStays(String message) {
        assertThat(Flags.NAMES.in(message)).isEqualTo(message);
    }
}
