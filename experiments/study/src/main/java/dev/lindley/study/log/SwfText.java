package dev.lindley.study.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The Standard Workload Format of the Parallel Workloads Archive: comments after semicolons, then 18 numbers for each job,
 * with −1 for what is not known. It is given the header that it lacks, and words for its codes of status.
 */
record SwfText(Path file) implements TableFormat {
    private static final List<String> HEADINGS = List.of(
            "job",
            "submit",
            "wait",
            "run",
            "processors",
            "cpu",
            "memory",
            "requested_processors",
            "requested_limit",
            "requested_memory",
            "status",
            "user",
            "group",
            "executable",
            "queue",
            "partition",
            "preceding_job",
            "think");
    private static final int STATUS = HEADINGS.indexOf("status");
    private static final Map<String, String> STATUSES = Map.of(
            "0", "failed",
            "1", "completed",
            "2", "partial execution",
            "3", "partial execution",
            "4", "partial execution",
            "5", "cancelled");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern JOB = Pattern.compile("\\s*+(?:-?[\\d.]++\\s++){17}-?[\\d.]++\\s*+");

    /** Known by its name, its comments or its many −1. A head of comments alone counts only under that name. */
    static Optional<TableFormat> of(Path file, List<String> head) {
        boolean named = file.toString().matches("(?i).*\\.swf(\\.gz)?");
        Optional<String> first = head.stream().filter(line -> !isComment(line)).findFirst();
        boolean is = first.map(
                        line -> JOB.matcher(line).matches() && (named || isComment(head.get(0)) || line.contains("-1")))
                .orElse(named);
        return is ? Optional.of(new SwfText(file)) : Optional.empty();
    }

    @Override
    public char separator() {
        return ' ';
    }

    @Override
    public void scan(Predicate<Rows.Row> visitor) throws IOException {
        if (visitor.test(new Rows.Row(0, HEADINGS))) {
            TextLines.scan(file, (number, line) -> isComment(line) || visitor.test(new Rows.Row(number, cells(line))));
        }
    }

    private static boolean isComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith(";");
    }

    private static List<String> cells(String line) {
        String[] cells = SPACES.split(line.strip(), 0);
        for (int i = 0; i < cells.length; i++) {
            if (cells[i].equals("-1") || cells[i].startsWith("-1.0")) {
                cells[i] = "";
            } else if (i == STATUS) {
                cells[i] = STATUSES.getOrDefault(cells[i], cells[i]);
            }
        }
        return List.of(cells);
    }
}
