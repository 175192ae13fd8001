package dev.lindley.study.report;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.study.fit.Replayed;
import dev.lindley.study.internal.output.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code replay}. */
public final class ReplayReport {
    private ReplayReport() {}

    public static Report of(Replayed replay) {
        Report report = new Report("Replay of " + replay.log().name());
        LogFacts.add(replay.log(), report);
        report.notes.addAll(replay.notes());
        report.warnings.addAll(replay.warnings());
        report.tone = report.warnings.isEmpty() ? Report.Tone.PLAIN : Report.Tone.OPEN;
        report.conclusion = conclusion(replay);
        report.tables = () -> List.of(table(replay));
        report.json = () -> json(replay, report);
        report.csv = () -> csv(replay);
        report.charts = () -> metrics(replay).stream()
                .limit(6)
                .map(metric -> chart(replay, metric))
                .toList();
        return report;
    }

    private static List<Metric> metrics(Replayed replay) {
        return List.copyOf(replay.byServers().values().iterator().next().keySet());
    }

    /** Those that were asked for and the log's own, from the fewest servers to the most. */
    private static SortedMap<Integer, Map<Metric, Interval>> everyStaff(Replayed replay) {
        SortedMap<Integer, Map<Metric, Interval>> all = new TreeMap<>(replay.byServers());
        replay.loggedServers().ifPresent(servers -> all.put(servers, replay.asLogged()));
        return all;
    }

    private static Object servers(int count) {
        return count == Station.UNLIMITED ? "infinite" : count;
    }

    private static String conclusion(Replayed replay) {
        Metric first = metrics(replay).get(0);
        Stream<String> observed =
                Stream.ofNullable(replay.observed().get(first)).map(value -> Text.number(value, 4) + " in the log");
        Stream<String> replayed = replay.byServers().keySet().stream()
                .limit(8)
                .map(count -> Text.number(replay.get(count, first).value(), 4) + " with " + servers(count)
                        + (count == 1 ? " server" : " servers"));
        return Stream.concat(observed, replayed).collect(Collectors.joining(", ", first + " is ", "."));
    }

    private static Table table(Replayed replay) {
        List<Metric> metrics = metrics(replay);
        boolean drawn = everyStaff(replay).values().stream()
                .flatMap(each -> each.values().stream())
                .anyMatch(value -> value.halfWidth() > 0 && !Double.isNaN(value.value()));
        Table table = new Table(
                "The log's customers, by the number of servers"
                        + (drawn
                                ? " (+- what the draws leave open, at " + Text.percent(replay.confidence()) + ")"
                                : ""),
                Stream.concat(Stream.of("source", "servers"), metrics.stream().map(Metric::name))
                        .toList());
        if (!replay.observed().isEmpty()) {
            String logged = replay.loggedServers().isPresent()
                    ? servers(replay.loggedServers().getAsInt()).toString()
                    : "";
            table.add(row(
                    "observed",
                    logged,
                    metrics.stream()
                            .map(metric -> cell(Interval.exactly(
                                    requireNonNull(replay.observed().get(metric)))))));
        }
        everyStaff(replay)
                .forEach((count, values) -> table.add(row(
                        "replayed",
                        servers(count).toString(),
                        values.values().stream().map(ReplayReport::cell))));
        return table;
    }

    private static String[] row(String source, String servers, Stream<String> cells) {
        return Stream.concat(Stream.of(source, servers), cells).toArray(String[]::new);
    }

    private static String cell(Interval value) {
        if (Double.isNaN(value.value())) {
            return "-";
        }
        double reach = value.halfWidth();
        return reach > 1e-4 * value.value()
                ? Text.number(value.value(), 3) + " +-" + Text.number(reach, 2)
                : Text.number(value.value(), 4);
    }

    /** With one number of servers, its metrics stand at the top too. */
    private static Map<String, Object> json(Replayed replay, Report report) {
        Map<String, Object> json = LogFacts.json(replay.log(), report);
        json.put("confidence", replay.confidence());
        json.put("observed", Json.each(replay.observed(), value -> value));
        replay.loggedServers().ifPresent(count -> json.put("as_logged", staff(count, replay.asLogged())));
        List<Map<String, Object>> replays = new ArrayList<>();
        replay.byServers().forEach((count, values) -> replays.add(staff(count, values)));
        if (replays.size() == 1) {
            json.putAll(replays.get(0));
        }
        json.put("replays", replays);
        return json;
    }

    private static Map<String, Object> staff(int servers, Map<Metric, Interval> values) {
        return Json.object("servers", servers(servers), "metrics", Json.each(values, value -> value));
    }

    private static Stream<List<?>> csv(Replayed replay) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("source", "servers", "metric", "value", "low", "high"));
        Object logged = replay.loggedServers().isPresent()
                ? servers(replay.loggedServers().getAsInt())
                : "";
        replay.observed().forEach((metric, value) -> rows.add(List.of("observed", logged, metric, value, "", "")));
        everyStaff(replay)
                .forEach((count, values) -> values.forEach((metric, value) -> rows.add(
                        List.of("replayed", servers(count), metric, value.value(), value.low(), value.high()))));
        return rows.stream();
    }

    private static Chart chart(Replayed replay, Metric metric) {
        List<Map.Entry<Integer, Map<Metric, Interval>>> staffs =
                List.copyOf(everyStaff(replay).entrySet());
        IntStream logged = IntStream.range(0, staffs.size())
                .filter(i -> replay.loggedServers()
                        .equals(OptionalInt.of(staffs.get(i).getKey())));
        return new Chart(metric + ", by the number of servers", "servers", Wording.label(metric))
                .categories(staffs.stream()
                        .map(staff -> servers(staff.getKey()).toString())
                        .toList())
                .add(
                        "replayed",
                        Chart.Style.BARS,
                        IntStream.range(0, staffs.size())
                                .mapToObj(i -> Chart.point(
                                        i,
                                        requireNonNull(staffs.get(i).getValue().get(metric))
                                                .value())))
                .add(
                        "observed",
                        Chart.Style.POINTS,
                        logged.mapToObj(i -> Chart.point(i, replay.observed().getOrDefault(metric, Double.NaN))));
    }
}
