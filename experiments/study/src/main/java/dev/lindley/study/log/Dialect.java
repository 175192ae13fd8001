package dev.lindley.study.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A program whose output is known by its headings. */
enum Dialect {
    LINDLEY("", "customer station", "station", Map.of()),
    SIMMER(
            "it is output of simmer, whose start_time is the arrival and whose activity_time is the service",
            "start_time end_time activity_time",
            "resource",
            Map.of(Role.ARRIVAL, "start_time", Role.SERVICE, "activity_time")),
    CIW("", "node arrival_date", "node", Map.of(Role.OUTCOME, "record_type")),
    SLURM(
            "it is output of Slurm's sacct; each job counts as one customer at one server, however many processors it has",
            "jobid submit start",
            "",
            Map.of(Role.ARRIVAL, "submit", Role.OUTCOME, "state")),
    SWF(
            "it is in the Standard Workload Format; each job counts as one customer at one server, however many processors it has",
            "submit wait run think",
            "",
            Map.of(Role.ARRIVAL, "submit", Role.SERVICE, "run")),
    ASTERISK(
            "it holds Asterisk's call records, whose duration is the whole stay and whose billsec is the service",
            "calldate duration billsec",
            "",
            Map.of(Role.ARRIVAL, "calldate", Role.STAY, "duration", Role.SERVICE, "billsec")),
    UNKNOWN("", "", "", Map.of());

    private final String note;
    private final String signature;
    private final String station;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<Role, String> headings;

    Dialect(String note, String signature, String station, Map<Role, String> headings) {
        this.note = note;
        this.signature = signature;
        this.station = station;
        this.headings = headings;
    }

    static Dialect of(TableHead table) {
        return Stream.of(values())
                .filter(dialect -> dialect != UNKNOWN
                        && Stream.of(dialect.signature.split(" ", 0))
                                .allMatch(heading -> column(table, heading).isPresent()))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** What a reader of the results should know of this program's output. */
    Optional<String> note() {
        return Optional.of(note).filter(text -> !text.isEmpty());
    }

    /** The columns whose headings would mislead or say nothing. */
    Map<Role, Integer> roles(TableHead table) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        headings.forEach((role, heading) -> column(table, heading).ifPresent(column -> roles.put(role, column)));
        return roles;
    }

    /** The column that tells a network's stations apart. */
    OptionalInt stationColumn(TableHead table) {
        return station.isEmpty() ? OptionalInt.empty() : column(table, station);
    }

    /** Slurm gives each step of a job a row, under an id such as 500.batch. Without ids, only its own two steps are known. */
    Predicate<Rows.Row> steps(TableHead table) {
        if (this != SLURM) {
            return row -> false;
        }
        int id = column(table, "jobid").orElseThrow();
        boolean isName = table.headedLike("jobname").anyMatch(column -> column == id);
        return row ->
                isName ? row.cell(id).matches("batch|extern") : row.cell(id).indexOf('.') >= 0;
    }

    /** Cluster logs leave out the times that have not come, and simmer those of a customer who is yet to arrive. */
    List<String> missing() {
        return switch (this) {
            case SLURM -> List.of("Unknown");
            case SIMMER -> List.of("-1");
            case LINDLEY, CIW, SWF, ASTERISK, UNKNOWN -> List.of();
        };
    }

    Optional<Unit> unit() {
        return this == SWF || this == ASTERISK ? Optional.of(Unit.SECONDS) : Optional.empty();
    }

    private static OptionalInt column(TableHead table, String heading) {
        Stream<String> others = heading.equals("jobid") ? Stream.of("jobidraw", "jobname") : Stream.empty();
        return Stream.concat(Stream.of(heading), others)
                .flatMapToInt(table::headedLike)
                .findFirst();
    }
}
