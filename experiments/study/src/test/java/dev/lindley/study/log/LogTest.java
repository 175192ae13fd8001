package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Trace;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.LogOptions.Reading;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogTest {
    @TempDir
    Path folder;

    private Log read(String text, Reading... readings) throws IOException {
        return Log.read(
                Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n')),
                new LogOptions(Map.of(), List.of(), List.of(), null, null, null, Set.of(readings)));
    }

    private static double[] times(Log log) {
        Trace t = log.traces().get(0);
        return IntStream.range(0, t.size())
                .mapToObj(i -> DoubleStream.of(t.arrival(i), t.start(i), t.end(i)))
                .flatMapToDouble(x -> x)
                .map(x -> x - t.from())
                .toArray();
    }

    private static final double[] CLEAN = {0, 0, 90.5, 60, 90.5, 120, 180, 180, 200};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival,start,end~0,0,90.5~60,90.5,120~180,180,200",
                "\uFEFFsep=;~Desk 3;;~~Arrival Time;Service Start;Departure~180;180;200~~0;0;90,5~60;90,5;120~",
                "0\t0\t90.5~60\t90.5\t120~180\t180\t200",
                "id,wk,wmd,wsd~1,11:59:00 PM,11:59:00 PM,12:00:30.5 AM~2,12:00:00 AM,12:00:30.5 AM,12:01:00 AM~3,12:02:00 AM,12:02:00 AM,12:02:20 AM",
                "arrival,wait,service~07.01.00,0,90.5~07.02.00,30.5,29.5~07.04.00,0,20",
                "date,arrival,start,end~990131,23:59:00,23:59:00,0:00:30.5~990201,0:00:00,0:00:30.5,0:01:00~990201,0:02:00,0:02:00,0:02:20",
                "arrival,start,end~2024-03-31T01:59:00+01:00,31/03/2024 00:59:00,31 Mar 2024 1:00:30.5~2024-03-31T03:00:00+02:00,2024-03-31 01:00:30.5Z,31.3.2024 01:01~2024/03/31 01:02,31-Mar-24 01:02:00,\"March 31, 2024 1:02:20 AM\"",
                "start_time,end_time,serve_start~1000,\"1,090.5\",1000~1060,1120,1090.5~1180,1200,1180"
            })
    void aLogAsPeopleSaveItReadsLikeTheCleanOne(String text) throws IOException {
        assertThat(times(read(text))).containsExactly(CLEAN, within(1e-6));
    }

    @Test
    void gzipAndXlsxReadTheSame() throws IOException {
        try (Writer out = new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.gz"))), StandardCharsets.UTF_16)) {
            out.write("arrival,start,end\n0,0,90.5\n60,90.5,120\n180,180,200\n");
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("log.xlsx"));
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            var sheet = book.newWorksheet("log");
            for (int i = 0; i < CLEAN.length; i++) {
                sheet.value(0, i % 3, List.of("Arrival", "Start", "End").get(i % 3));
                sheet.value(1 + i / 3, i % 3, 45_000.375 + CLEAN[i] / 86_400);
                sheet.style(1 + i / 3, i % 3).format("yyyy-mm-dd hh:mm:ss").set();
            }
        }
        for (String name : List.of("log.gz", "log.xlsx")) {
            assertThat(times(Log.read(folder.resolve(name)))).containsExactly(CLEAN, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      arrival,service~11/4/2019 8:00,5~11/4/2019 8:10,5 | day-first
      arrival;end~1,234;2,345~3,456;4,567               | decimal-comma
      arrival,service~8:00:00,1:30~8:10:00,2:15         | minutes-seconds
      """)
    void anAmbiguityIsAskedAboutAndCanBeSettled(String text, String reading) throws IOException {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 2", "`read_as` " + reading);
        assertThat(read(text, Node.choice(reading, "", Reading.class)).used()).isEqualTo(2);
    }

    @Test
    void aSpreadsheetsSerialDatesAreNotTakenForTheDurationsUnit() throws IOException {
        String text = "arrival,wait,service~45365.5,0,90.5~45365.50069444444,30.5,29.5~45365.50208333333,0,20";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("`read_as` spreadsheet-dates");
        assertThat(times(read(text, Reading.SPREADSHEET_DATES))).containsExactly(CLEAN, within(1e-6));
    }

    @Test
    void serialDatesWithoutDurationsAreWarnedOf() throws IOException {
        assertThat(read("arrival,end~45365.5,45365.51~45365.52,45365.53").warnings())
                .singleElement()
                .asString()
                .contains("spreadsheet-dates");
    }

    @Test
    void nothingIsDroppedOrMendedInSilence() throws IOException {
        Log log = read(
                "arrival,start,end~9:00:02,9:00:00,9:01:00~9:02:00,9:03:00,9:02:30~9:04:00,9:04:00,0:00:00~9:05:00,oops,9:06:00~9:07:00,9:07:00,9:08:00");
        assertThat(log.used()).isEqualTo(3);
        assertThat(log.dropped().keySet())
                .containsExactly(
                        "the end is before the start",
                        "unreadable, the first at line 5: the start 'oops' is not a number or a time");
        assertThat(String.join("\n", log.notes())).contains("started just before", "end of zero", "still there");
    }

    @Test
    void theRateIsPerOpenHour() throws IOException {
        String days = IntStream.range(0, 3 * 60)
                .mapToObj(i -> String.format(Locale.ROOT, "2024-05-%02d %d:%d0,60", 1 + i / 60, 8 + i % 60 / 6, i % 6))
                .collect(Collectors.joining("~", "arrival,service~", ""));
        assertThat(Fit.automatic()
                        .to(read(days))
                        .estimates()
                        .get(Parameter.ARRIVAL_RATE)
                        .value())
                .isCloseTo(1.0 / 600, withinPercentage(1));
        assertThatThrownBy(() -> read(days.replaceAll("2024-05-\\d\\d ", ""))).hasMessageContaining("days-in-order");
    }
}
