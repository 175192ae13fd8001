package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchersTest {
    private static final String ARCHIVE = "experiments/cli/src/archive/";

    private static String text(String file) throws IOException {
        return Files.readString(Invocation.ROOT.resolve(file));
    }

    /** The benchmark times only one of them. */
    @ParameterizedTest
    @ValueSource(strings = {"lindley", ARCHIVE + "bin/lindley", ARCHIVE + "bin/lindley.cmd"})
    void theLaunchersShareTheirTuning(String launcher) throws IOException {
        assertThat(text(launcher)).containsPattern("lib.java\\.options").containsPattern("(?i)\"@[$%]tuning");
    }

    /** Java ignores a name that matches nothing. */
    @Test
    void theMethodsThatTheTuningNamesExist() throws IOException {
        List<MatchResult> named = Pattern.compile("dontinline,(\\S+)::(\\S+)")
                .matcher(text(ARCHIVE + "lib/java.options"))
                .results()
                .toList();
        assertThat(named)
                .isNotEmpty()
                .allSatisfy(method -> assertThat(Class.forName(method.group(1)).getDeclaredMethods())
                        .extracting(Method::getName)
                        .contains(method.group(2)));
    }
}
