package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Trace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A log that has been read, with an account of how.
 *
 * @param traces one for each group and each period of opening
 * @param known what the log gives, directly or by difference: among ARRIVAL, WAIT, SERVICE and END
 * @param unit the unit of the traces' times; empty if the log holds plain numbers and nothing names it
 * @param clock whether the times are times of day
 * @param dropped the rows left out, by reason
 * @param warnings signs that the log was not read as it was meant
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
        List<String> warnings) {
    /** A log without warnings. */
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
}
