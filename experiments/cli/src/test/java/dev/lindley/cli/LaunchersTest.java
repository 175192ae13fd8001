package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchersTest {
    private static final Pattern TUNING = Pattern.compile("-XX:(\\+Use\\w+GC|Tier\\w+=\\d+)");

    private static List<String> tuningIn(String launcher) throws IOException {
        return TUNING.matcher(Files.readString(Invocation.ROOT.resolve(launcher)))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lindley", "lindley.cmd"})
    void theArchivesLaunchersTuneJavaAsTheOneThatIsBenchmarked(String name) throws IOException {
        assertThat(tuningIn("experiments/cli/src/archive/bin/" + name))
                .isNotEmpty()
                .isEqualTo(tuningIn("lindley"));
    }
}
