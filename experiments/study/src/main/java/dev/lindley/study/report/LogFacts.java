package dev.lindley.study.report;

import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Unit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** How a log was read, as the reports of {@code fit} and {@code replay} say it. */
final class LogFacts {
    private LogFacts() {}

    static void add(Log log, Report report) {
        report.facts.add(log.columns().entrySet().stream()
                .map(column -> column.getKey().label() + " = " + column.getValue())
                .collect(Collectors.joining(", ", "columns: ", "; unit of time: " + unit(log))));
        report.facts.add("rows: " + Text.count(log.read()) + " read, " + Text.count(log.used()) + " used"
                + log.dropped().entrySet().stream()
                        .map(reason -> "; " + Text.count(reason.getValue()) + " dropped: " + reason.getKey())
                        .collect(Collectors.joining()));
        report.statesUnit = true;
        report.warnings.addAll(log.warnings());
    }

    static Map<String, Object> json(Log log, Report report) {
        Map<String, Object> columns = new LinkedHashMap<>();
        log.columns().forEach((role, heading) -> columns.put(role.label(), heading));
        Map<String, Object> rows =
                Json.object("read", log.read(), "used", log.used(), "dropped", log.read() - log.used());
        rows.put("reasons", report.wordedKeys(log.dropped()));
        return Json.object(
                "rows",
                rows,
                "columns",
                columns,
                "unit",
                unit(log),
                "periods",
                log.traces().size() + log.counts().size());
    }

    private static String unit(Log log) {
        return log.unit().map(Unit::label).orElse("as in the log");
    }
}
