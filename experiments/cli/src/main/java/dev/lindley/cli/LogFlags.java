package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.log.Role;
import dev.lindley.study.log.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How to read a log: the options that {@code fit} and {@code replay} share. */
final class LogFlags {
    private static final String COLUMN = "COLUMN";
    private static final String WORDS = "WORDS";

    @Parameters(
            paramLabel = "LOG",
            description = "A CSV, TSV or xlsx file with a row for each customer, event or interval; it may be gzipped.")
    String source = "";

    @Option(
            names = "--arrival",
            paramLabel = COLUMN,
            description =
                    "The column of arrival times, by its heading or its number from 1. With --event, this and the next two name events.")
    String arrival = "";

    @Option(names = "--start", paramLabel = COLUMN, description = "The column of the starts of service.")
    String start = "";

    @Option(names = "--end", paramLabel = COLUMN, description = "The column of departure times.")
    String end = "";

    @Option(names = "--service", paramLabel = COLUMN, description = "The column of service durations.")
    String service = "";

    @Option(names = "--wait", paramLabel = COLUMN, description = "The column of waits.")
    String waits = "";

    @Option(names = "--stay", paramLabel = COLUMN, description = "The column of times from arrival to departure.")
    String stay = "";

    @Option(names = "--gap", paramLabel = COLUMN, description = "The column of times between arrivals.")
    String gap = "";

    @Option(names = "--date", paramLabel = COLUMN, description = "The column of dates that go with clock times.")
    String date = "";

    @Option(
            names = "--outcome",
            paramLabel = COLUMN,
            description = "The column that says served, refused or abandoned.")
    String outcome = "";

    @Option(names = "--served", paramLabel = WORDS, split = ",", description = "What that column calls the served.")
    List<String> served = new ArrayList<>();

    @Option(names = "--abandoned", paramLabel = WORDS, split = ",", description = "What it calls those who gave up.")
    List<String> abandoned = new ArrayList<>();

    @Option(
            names = "--refused",
            paramLabel = WORDS,
            split = ",",
            description = "What it calls those who found no room.")
    List<String> refused = new ArrayList<>();

    @Option(names = "--class", paramLabel = COLUMN, description = "The column of classes, which are then kept apart.")
    String customerClass = "";

    @Option(names = "--server", paramLabel = COLUMN, description = "The column that says who served.")
    String server = "";

    @Option(
            names = "--case",
            paramLabel = COLUMN,
            description = "With a row for each event, the column that says whose.")
    String whose = "";

    @Option(names = "--event", paramLabel = COLUMN, description = "The column that says what happened.")
    String event = "";

    @Option(
            names = "--time",
            paramLabel = COLUMN,
            description = "The column of the events' times, or of the intervals' starts.")
    String time = "";

    @Option(
            names = "--count",
            paramLabel = COLUMN,
            description = "With a row for each interval, the column of its arrivals.")
    String count = "";

    @Option(names = "--group", paramLabel = COLUMN, description = "The column that separates days or replications.")
    String group = "";

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet; several, or all, are a day each. Repeatable.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Use only these rows; also A,B for either, and !=, <, <=, >, >= with a number, a date or a time. Repeatable.")
    List<String> where = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "TEXT", description = "A text that means \"did not happen\". Repeatable.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "When the observation began, on the log's own clock (default: the first arrival).")
    @Nullable
    String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "When it ended; a customer with no end is still there then.")
    @Nullable
    String until;

    @Option(names = "--always-open", description = "Take no pause as closed time.")
    boolean alwaysOpen;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of time: seconds (default for clock times), minutes, hours, days or milliseconds.")
    @Nullable
    String unit;

    @Option(
            names = "--unit-of",
            paramLabel = "COLUMN=UNIT",
            description = "The unit of one column of plain numbers. Repeatable.")
    List<String> units = new ArrayList<>();

    @Option(
            names = "--read-as",
            paramLabel = "READING",
            split = ",",
            description =
                    "Settle an ambiguity: decimal-point, decimal-comma, day-first, month-first, hours-minutes, minutes-seconds, twelve-hour, twenty-four-hour, one-day, days-in-order, plain-numbers, spreadsheet-dates, unix-time, hhmm, hhmmss or hours-dot-minutes.")
    List<String> readings = new ArrayList<>();

    /** Checks the options, and gives what reads the log. */
    Supplier<Log> prepare(Inputs inputs) {
        Path file = inputs.file(source);
        Set<LogOptions.Reading> settled = readings.stream()
                .map(reading -> Node.choice(reading, "--read-as", LogOptions.Reading.class))
                .collect(Collectors.toSet());
        LogOptions options = new LogOptions(
                columns(),
                where,
                missing,
                from,
                until,
                unit == null ? null : Unit.parse(unit),
                settled,
                units(),
                outcomes(),
                sheets,
                alwaysOpen);
        return () -> Log.read(file, options);
    }

    private Map<Role, String> columns() {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            columns.put(
                    role,
                    switch (role) {
                        case ARRIVAL -> arrival;
                        case START -> start;
                        case END -> end;
                        case SERVICE -> service;
                        case WAIT -> waits;
                        case DATE -> date;
                        case OUTCOME -> outcome;
                        case GROUP -> group;
                        case GAP -> gap;
                        case STAY -> stay;
                        case CASE -> whose;
                        case EVENT -> event;
                        case TIME -> time;
                        case COUNT -> count;
                        case CLASS -> customerClass;
                        case SERVER -> server;
                    });
        }
        columns.values().removeIf(String::isEmpty);
        return columns;
    }

    private Map<String, Unit> units() {
        Map<String, Unit> byColumn = new HashMap<>();
        for (String given : units.stream()
                .flatMap(text -> Stream.of(text.split("(?<==\\w{1,12}),", -1)))
                .toList()) {
            int sign = given.lastIndexOf('=');
            Require.that(sign > 0, "--unit-of", "'" + given + "' is not of the form COLUMN=UNIT, such as wait=minutes");
            Unit its = unitOf(given.substring(sign + 1));
            String column = given.substring(0, sign).strip();
            Require.that(
                    byColumn.computeIfAbsent(column, unused -> its) == its,
                    "--unit-of",
                    "'" + column + "' is given two units");
        }
        return byColumn;
    }

    private static Unit unitOf(String text) {
        try {
            return Unit.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException("--unit-of", e.problem());
        }
    }

    private Map<String, Outcome> outcomes() {
        Map<String, Outcome> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        BiConsumer<List<String>, Outcome> add = (words, meaning) -> words.forEach(word -> Require.that(
                meanings.computeIfAbsent(word.strip(), unused -> meaning) == meaning,
                "",
                "the outcome '" + word + "' is given two meanings"));
        add.accept(served, Outcome.SERVED);
        add.accept(abandoned, Outcome.ABANDONED);
        add.accept(refused, Outcome.REFUSED);
        return meanings;
    }
}
