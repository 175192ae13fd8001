package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.TraceCsv;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.log.Logs;
import dev.lindley.study.log.Role;
import dev.lindley.study.log.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittedModelTest {
    @TempDir
    Path folder;

    private Fitted fitted(Discipline discipline) {
        Station station = Station.builder()
                .classes(List.of(
                        CustomerClass.of("urgent", new Poisson(0.3), new Exponential(0.5)),
                        CustomerClass.of("routine", new Poisson(0.4), new Erlang(3, 1.25))))
                .discipline(discipline)
                .build();
        Path file = folder.resolve("t.csv");
        TextOutput.write(
                file,
                out -> Simulation.of(station)
                        .customers(3000)
                        .warmup(0)
                        .trace(new TraceCsv(out, station, false)::replication)
                        .run());
        return Fit.automatic().to(Log.read(file, LogOptions.NONE.withColumn(Role.CLASS, "class")));
    }

    /** Cobham's formula, with a residual work of (0.3 × 0.5 + 0.4 × 25/12) / 2 and the loads 0.15 and 0.5. */
    @Test
    void aClassColumnGivesAModelWithClassesAndTheirPriority() {
        Fitted fit = fitted(Discipline.Standard.PRIORITY);
        Station model = fit.station().orElseThrow();
        assertThat(model.classes()).extracting(CustomerClass::name).containsExactly("urgent", "routine");
        assertThat(model.discipline()).isEqualTo(Discipline.Standard.PRIORITY);
        double residual = (0.3 * 0.5 + 0.4 * 25 / 12) / 2;
        assertThat(fit.predicted().get("urgent.Wq").value())
                .isCloseTo(
                        residual / 0.85,
                        within(3 * fit.predicted().get("urgent.Wq").standardError()));
        assertThat(fit.predicted().get("routine.Wq").value())
                .isCloseTo(
                        residual / 0.85 / 0.35,
                        within(3 * fit.predicted().get("routine.Wq").standardError()));
        assertThat(fit.estimates().get(new Parameter("routine.service_stages")).value())
                .isEqualTo(3);
        fit.writeModel(folder.resolve("m.yaml"));
        assertThat(ModelFile.read(folder.resolve("m.yaml")).model()).isEqualTo(model);
    }

    /** Labels that mean nothing must not change what the model's logs are like. */
    @Test
    void classesDoNotAllArriveAtTheEndOfASimulatedLog() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("arrival,start,end,kind");
        for (double i = 0, time = 0, free = 0; i < 100; i++, time -= 2 * Math.log(random.nextDouble())) {
            double start = Math.max(time, free);
            free = start - Math.log(random.nextDouble());
            text.append("~" + time + "," + start + "," + free + ",k" + random.nextInt(10));
        }
        ToDoubleFunction<LogOptions> median = options -> Fit.of("M/M/1", Approach.CONDITIONAL)
                .to(Logs.read(folder, text.toString(), options))
                .waits()
                .orElseThrow()
                .median();
        // Each class's own mean service adds a tenth to the variance of all, and so to the wait.
        assertThat(median.applyAsDouble(LogOptions.NONE.withColumn(Role.CLASS, "kind"))
                        / median.applyAsDouble(LogOptions.NONE))
                .isBetween(0.9, 1.35);
    }

    @Test
    void aPopulationThatIsHardlyEverIdleIsFittedWithoutATestOfItsWaits() {
        String text = IntStream.range(0, 50)
                .mapToObj(i -> "~" + i + "," + i + "," + (i + 0.99999))
                .collect(Collectors.joining("", "arrival,start,end", ""));
        assertThat(Fit.of("M/M/1//1", Approach.CONDITIONAL)
                        .to(Logs.read(folder, text))
                        .notes())
                .anyMatch(note -> note.contains("were not tested"));
    }

    @Test
    void withoutOvertakingThereIsNoPriority() {
        assertThat(fitted(Discipline.Standard.FCFS).station().orElseThrow().discipline())
                .isEqualTo(Discipline.Standard.FCFS);
    }

    @Test
    void aClassWithTooFewRowsIsLeftOutWithAWarning() {
        String text = "arrival,start,end,kind~0,0,1,rare~2,2,3,1.5~5,5,7,1.5~9,9,10,1.5";
        Fitted fit = Fit.automatic().to(Logs.read(folder, text, LogOptions.NONE.withColumn(Role.CLASS, "kind")));
        assertThat(fit.station().orElseThrow().classes())
                .extracting(CustomerClass::name)
                .containsExactly("1_5");
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("'rare' is left out"));
    }

    /** Two work in the morning and two others in the afternoon, and no two services overlap. */
    @Test
    void aServerColumnGivesThoseOnDutyAtOnce() {
        String text = IntStream.range(0, 40)
                .mapToObj(
                        i -> "~" + 10 * i + "," + 10 * i + "," + (10 * i + 3) + "," + "ABCD".charAt(i / 20 * 2 + i % 2))
                .collect(Collectors.joining("", "arrival,start,end,who", ""));
        Fitted fit = Fit.automatic().to(Logs.read(folder, text, LogOptions.NONE.withColumn(Role.SERVER, "who")));
        assertThat(fit.station().orElseThrow().servers()).isEqualTo(2);
        assertThat(fit.staff()).contains(new Fitted.Staff(4, 2, 76 / 40.0));
    }

    @Test
    void aWrittenModelCarriesItsUnitAndItsWarnings() throws IOException {
        String text = "arrival,service,status~9:00:00,50,\"a\nservers: 9\"~9:02:00,70,\u0085~9:05:00,30,x";
        Fit.automatic().to(Logs.read(folder, text)).writeModel(folder.resolve("m.yaml"));
        assertThat(Files.readString(folder.resolve("m.yaml")))
                .contains(
                        "# warning: some outcomes are not known", "# warning: the log does not show how many servers");
        ModelFile written = ModelFile.read(folder.resolve("m.yaml"));
        assertThat(written.unit()).contains("seconds");
        assertThat(((Station) written.model()).servers()).isEqualTo(1);
    }

    /** The exact limits for a Poisson count of 10 are 4.795 and 18.39. */
    @Test
    void countsGiveARateAlone() {
        Fitted fit = Fit.automatic().to(Logs.read(folder, "time,count~0,3~1,1~2,4~3,2"));
        Interval rate = fit.estimates().get(Parameter.ARRIVAL_RATE);
        assertThat(new double[] {rate.value(), rate.low(), rate.high()})
                .containsExactly(new double[] {2.5, 4.795 / 4, 18.39 / 4}, within(1e-3));
        assertThat(fit.station()).isEmpty();
    }

    @Test
    void aYearsGrowthIsWarnedOf() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("arrival");
        for (int day = 0; day < 360; day += 6) {
            for (double hour = 9; (hour -= Math.log(random.nextDouble()) / (14 + 13.0 * day / 360)) < 17; ) {
                text.append("~")
                        .append(LocalDateTime.of(2025, 1, 1, 0, 0).plusDays(day).plusSeconds((long) (3600 * hour)));
            }
        }
        Fitted fit = Fit.of("M/M/1", Approach.CONDITIONAL)
                .to(Logs.read(folder, text.toString(), LogOptions.NONE.withUnit(Unit.HOURS)));
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.matches(".*trend across the days: it grows from 1[34].* to 2[67].*"));
    }
}
