package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A log that has been read, with an account of how.
 *
 * @param traces one for each group and each period of opening; none in a log of counts
 * @param known what the log gives, directly or by difference: among ARRIVAL, WAIT, SERVICE and END, or else COUNT alone
 * @param unit the unit of the traces' times; empty if the log holds plain numbers and nothing names it
 * @param clock whether the times are times of day
 * @param dropped the rows left out, by reason
 * @param warnings signs that the log was not read as it was meant
 * @param particulars one for each trace
 * @param counts the intervals of a log with a row for each, day after day
 */
public record Log(
        String name,
        List<Trace> traces,
        Set<Role> known,
        boolean holdsRefusals,
        Map<Role, String> columns,
        Optional<Unit> unit,
        boolean clock,
        long read,
        long used,
        Map<String, Long> dropped,
        List<String> notes,
        List<String> warnings,
        List<Particulars> particulars,
        List<Count> counts) {
    /**
     * The arrivals in an interval.
     *
     * @param day numbers the calendar's days, or the log's groups
     */
    public record Count(long day, double from, double until, long arrivals) {}

    public Log {
        Require.that(particulars.size() == traces.size(), "particulars", "must be as many as the traces");
    }

    /** A log of which the traces say everything. */
    public Log(
            String name,
            List<Trace> traces,
            Set<Role> known,
            boolean holdsRefusals,
            Map<Role, String> columns,
            Optional<Unit> unit,
            boolean clock,
            long read,
            long used,
            Map<String, Long> dropped,
            List<String> notes,
            List<String> warnings) {
        this(
                name,
                traces,
                known,
                holdsRefusals,
                columns,
                unit,
                clock,
                read,
                used,
                dropped,
                notes,
                warnings,
                Collections.nCopies(traces.size(), Particulars.NONE),
                List.of());
    }

    /** Such a log without warnings. */
    public Log(
            String name,
            List<Trace> traces,
            Set<Role> known,
            boolean holdsRefusals,
            Map<Role, String> columns,
            Optional<Unit> unit,
            boolean clock,
            long read,
            long used,
            Map<String, Long> dropped,
            List<String> notes) {
        this(name, traces, known, holdsRefusals, columns, unit, clock, read, used, dropped, notes, List.of());
    }

    public static Log read(Path file) {
        return read(file, LogOptions.NONE);
    }

    /** Throws {@link BadInputException} where the file is ambiguous, naming the option that settles it. */
    public static Log read(Path file, LogOptions options) {
        return new LogReader(file, options).read();
    }

    /** A log of whole traces, such as a simulation gives. */
    public static Log of(String name, List<Trace> traces) {
        long rows = traces.stream().mapToLong(Trace::size).sum();
        return new Log(
                name,
                List.copyOf(traces),
                Roles.EVERY_TIME,
                true,
                Map.of(),
                Optional.empty(),
                false,
                rows,
                rows,
                Map.of(),
                List.of());
    }

    /**
     * This log with the starts and ends that it records after a window's end, for those who came within the window. Without them
     * the longest waits would be the ones left out. It is this very log if there are none.
     */
    public Log followedOut() {
        if (particulars.stream().noneMatch(Particulars::hasSequels)) {
            return this;
        }
        List<Trace> whole = IntStream.range(0, traces.size())
                .mapToObj(k -> particulars.get(k).followOut(traces.get(k)))
                .toList();
        return new Log(
                name,
                whole,
                known,
                holdsRefusals,
                columns,
                unit,
                clock,
                read,
                used,
                dropped,
                notes,
                warnings,
                particulars,
                counts);
    }
}
