package dev.lindley.cli;

import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.BadInputException;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.fit.Fitted;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.log.Role;
import dev.lindley.study.log.Unit;
import dev.lindley.study.report.FitReport;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Estimate a queue from a log.")
final class FitCommand extends BaseCommand {
    private static final String COLUMN = "COLUMN";

    @Parameters(
            paramLabel = "LOG",
            description = "A CSV, TSV or xlsx file with one row for each customer; it may be gzipped.")
    String source = "";

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "Kendall's notation (M/M/2, E/M/1, MX/M/1, M/H2/3, M/M/5+M), or a model file whose rates are to be estimated.")
    @Nullable
    String model;

    @Option(
            names = "--method",
            paramLabel = "conditional|stationary|closed-form",
            description = "How to estimate (default: conditional).")
    String method = "conditional";

    @Option(
            names = "--servers",
            paramLabel = "N",
            description = "Without --model, the number of servers (default: from the log).")
    @Nullable
    Integer servers;

    @Option(
            names = "--best-laws",
            description = "Keep the best-ranked laws, even if no exact solver then covers the model.")
    boolean bestLaws;

    @Option(names = "--write-model", paramLabel = "FILE.yaml", description = "Save the fitted model.")
    @Nullable
    Path output;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence of the intervals (default: 0.95).")
    double confidence = 0.95;

    @Option(
            names = "--arrival",
            paramLabel = COLUMN,
            description = "The column of arrival times, by its heading or its number from 1.")
    String arrival = "";

    @Option(names = "--start", paramLabel = COLUMN, description = "The column of the starts of service.")
    String start = "";

    @Option(names = "--end", paramLabel = COLUMN, description = "The column of departure times.")
    String end = "";

    @Option(names = "--service", paramLabel = COLUMN, description = "The column of service durations.")
    String service = "";

    @Option(names = "--wait", paramLabel = COLUMN, description = "The column of waits.")
    String waits = "";

    @Option(names = "--date", paramLabel = COLUMN, description = "The column of dates that go with clock times.")
    String date = "";

    @Option(
            names = "--outcome",
            paramLabel = COLUMN,
            description = "The column that says served, refused or abandoned.")
    String outcome = "";

    @Option(names = "--group", paramLabel = COLUMN, description = "The column that separates days or replications.")
    String group = "";

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Use only these rows; also A,B for either, and !=, <, <=, >, >=. Repeatable.")
    List<String> where = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "TEXT", description = "A text that means \"did not happen\". Repeatable.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "When the observation began (default: the first arrival).")
    @Nullable
    String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "When it ended; a customer with no end is still there then.")
    @Nullable
    String until;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of time: seconds (default for clock times), minutes, hours, days or milliseconds.")
    @Nullable
    String unit;

    @Option(
            names = "--read-as",
            paramLabel = "READING",
            split = ",",
            description =
                    "Settle an ambiguity: decimal-point, decimal-comma, day-first, month-first, hours-minutes, minutes-seconds, one-day, days-in-order, plain-numbers or spreadsheet-dates.")
    List<String> readings = new ArrayList<>();

    @Override
    String activity() {
        return "fitting";
    }

    @Override
    Work prepare(GivenOptions given) {
        Path log = inputs.file(source);
        LogOptions options = logOptions();
        Fit fit = fit(given);
        FixedMetrics.warn(metrics, given, "fit gives all that the log shows");
        outputs.add("--write-model", output, OutputKind.MODEL);
        return (workers, monitor) -> {
            Fitted fitted = fit.to(Log.read(log, options));
            if (output != null) {
                ModelFile.write(fitted.station().orElseThrow(() -> noModel(fitted)), output);
            }
            return new Answer(FitReport.of(fitted), ExitCode.DONE);
        };
    }

    private Fit fit(GivenOptions given) {
        Require.that(
                servers == null || (model == null && servers >= 1),
                "--servers",
                "must be at least 1, and cannot go with --model");
        Kendall kendall = null;
        Station template = null;
        if (model != null && new File(model).isFile()) {
            template = template(model);
        } else if (model != null) {
            kendall = Kendall.parse(model)
                    .orElseThrow(() -> new BadInputException(
                            "--model", "'" + model + "' is neither Kendall's notation, such as M/M/2/10, nor a file"));
        }
        if (template != null
                || (kendall != null
                        && kendall.arrivals().letter() != 'G'
                        && kendall.service().letter() != 'G')) {
            given.haveNoEffect("--model leaves no law to choose", "--best-laws");
        }
        Approach approach = Node.choice(method, "--method", Approach.class);
        return new Fit(kendall, template, servers == null ? 0 : servers, approach, confidence, bestLaws, seed);
    }

    private Station template(String file) {
        if (inputs.model(ModelFile.read(inputs.file(file))) instanceof Station station) {
            return station;
        }
        throw new BadInputException(
                "--model", "must be one station; fit a network's stations one by one, with --where");
    }

    private LogOptions logOptions() {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        columns.put(Role.ARRIVAL, arrival);
        columns.put(Role.START, start);
        columns.put(Role.END, end);
        columns.put(Role.SERVICE, service);
        columns.put(Role.WAIT, waits);
        columns.put(Role.DATE, date);
        columns.put(Role.OUTCOME, outcome);
        columns.put(Role.GROUP, group);
        columns.values().removeIf(String::isEmpty);
        Set<LogOptions.Reading> settled = readings.stream()
                .map(reading -> Node.choice(reading, "--read-as", LogOptions.Reading.class))
                .collect(Collectors.toSet());
        return new LogOptions(columns, where, missing, from, until, unit == null ? null : Unit.parse(unit), settled);
    }

    private static NoAnswerException noModel(Fitted fitted) {
        String why = fitted.estimates().missing().values().stream().findFirst().orElse("the log holds too little");
        return new NoAnswerException(TOO_LITTLE_DATA, "no model can be written: " + why);
    }
}
