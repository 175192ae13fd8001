package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockEvidenceTest {
    private static final int[] MINUTES = {
        519, 527, 536, 541, 558, 569, 587, 598, 602, 618, 625, 641, 655, 671, 684, 698, 714, 729
    };

    @TempDir
    Path folder;

    private static String column(IntFunction<String> spelling, int... minutes) {
        return Arrays.stream(minutes).mapToObj(spelling).collect(Collectors.joining("~", "arrival~", ""));
    }

    private static String spelt(String format, int minutes) {
        return String.format(Locale.ROOT, format, minutes / 60, minutes % 60);
    }

    private static double[] arrivals(Log log) {
        return log.traces().stream()
                .flatMapToDouble(trace -> IntStream.range(0, trace.size()).mapToDouble(trace::arrival))
                .toArray();
    }

    private static double[] seconds(int... minutes) {
        return Arrays.stream(minutes).mapToDouble(minute -> 60.0 * minute).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "%02d%02d, hhmm",
        "%d%02d, hhmm",
        "%d.%02d, hours-dot-minutes",
        "%02d%02d00, hhmmss",
        "19700101%02d%02d, dates and times"
    })
    void digitsThatNeverPassFiftyNineAreTimes(String format, String said) {
        Log log = Logs.read(folder, column(minute -> spelt(format, minute), MINUTES));
        assertThat(arrivals(log)).containsExactly(seconds(MINUTES));
        assertThat(log.notes() + " " + log.warnings()).contains(said);
    }

    @Test
    void weakEvidenceIsAWarningAndTheUserDecides() {
        String text = "arrival~839~847~856~901~912~918~929~947~958";
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("plain numbers", "`read_as` hhmm");
        assertThat(arrivals(Logs.read(
                        folder, text, LogOptions.NONE.withReading(Reading.HHMM).withWindow("900", "0915"))))
                .containsExactly(seconds(541, 552));
        assertThat(Logs.read(folder, text, LogOptions.NONE.withReading(Reading.PLAIN_NUMBERS))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100~150~200~250~300~350~400~450~500~550~600~650",
                "3~7~12~18~25~31~38~44~52~57",
                "8.0~8.5~9.0~9.5~10.0~10.5~11.0~11.5"
            })
    void numbersThatCouldNotHaveFailedProveNothing(String times) {
        Log log = Logs.read(folder, "arrival~" + times);
        assertThat(log.clock()).isFalse();
        assertThat(log.warnings()).isEmpty();
    }

    /** A Poisson stream has a chance of about 0.6 at each row to pass for a clock. */
    @Test
    void plainNumbersAreHardlyEverReadAsTimes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            double[] time = {random.nextInt(900)};
            double gap = 2 + random.nextInt(60);
            int[] numbers = IntStream.generate(() -> (int) (time[0] -= gap * Math.log(random.nextDouble())))
                    .limit(5 + random.nextInt(20))
                    .toArray();
            assertThat(Logs.read(folder, column(Integer::toString, numbers)).clock())
                    .as(Arrays.toString(numbers))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"500, 9, 60", "690, 7, 25", "420, 20, 45"})
    void aClockThatRunsFromTwelveToOneHasTwelveHours(int first, int step, int count) {
        int[] minutes = IntStream.range(0, count).map(i -> first + step * i).toArray();
        IntFunction<String> dial = minute -> spelt("%d:%02d:00", Math.floorMod(minute - 60, 720) + 60);
        Log log = Logs.read(folder, column(dial, minutes));
        assertThat(arrivals(log)).containsExactly(seconds(minutes));
        assertThat(log.warnings()).singleElement().asString().contains("twelve-hour");
        int[] backwards =
                IntStream.range(0, count).map(i -> minutes[count - 1 - i]).toArray();
        assertThat(arrivals(Logs.read(folder, column(dial, backwards)))).containsExactly(seconds(minutes));
    }

    @Test
    void aMorningIsLeftAloneAndAServiceMayCrossOne() {
        assertThat(Logs.read(folder, column(minute -> spelt("%d:%02d:00", minute), MINUTES))
                        .warnings())
                .isEmpty();
        assertThat(Logs.read(folder, column(minute -> spelt("2026-03-16T%02d:%02d", minute), 65, 70, 80, 750, 760))
                        .warnings())
                .noneMatch(warning -> warning.contains("twelve"));
        Log log = Logs.read(folder, "arrival,end~12:58:00,1:01:00", LogOptions.NONE.withReading(Reading.TWELVE_HOUR));
        assertThat(Logs.visits(log)).containsExactly("46680 NaN 46860 SERVED");
    }

    @Test
    void twoFieldsFromTheSmallHoursMayBeAStopwatch() {
        String text = "arrival,end~01:34,02:10~16:51,17:21";
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("minutes-seconds");
        assertThat(Logs.visits(Logs.read(
                        folder,
                        text + "~59:50,00:20~00:30,00:40",
                        LogOptions.NONE.withReading(Reading.MINUTES_SECONDS))))
                .containsExactly(
                        "94 NaN 130 SERVED", "1011 NaN 1041 SERVED", "3590 NaN 3620 SERVED", "3630 NaN 3640 SERVED");
    }
}
