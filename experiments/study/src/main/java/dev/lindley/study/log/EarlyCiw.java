package dev.lindley.study.log;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The records of Ciw's first versions, which have no header and are known by their sums. */
final class EarlyCiw {
    private static final List<String> HEADINGS = List.of(
            "id_number",
            "customer_class",
            "node",
            "arrival_date",
            "waiting_time",
            "service_start_date",
            "service_time",
            "service_end_date",
            "time_blocked",
            "exit_date");
    private static final int ARRIVAL = HEADINGS.indexOf("arrival_date");

    private EarlyCiw() {}

    /** Empty unless the rows are such records, and the user has left it to Lindley to find their columns. */
    static List<String> headingsOf(List<Rows.Row> rows, ToDoubleFunction<String> numbers, LogOptions options) {
        boolean unnamed = options.columns().keySet().stream().noneMatch(Role::isTime);
        return unnamed && rows.stream().allMatch(row -> addsUp(row, numbers)) ? HEADINGS : List.of();
    }

    /** From the arrival on, each instant and the duration after it make the next instant. */
    private static boolean addsUp(Rows.Row row, ToDoubleFunction<String> numbers) {
        double[] values = row.cells().stream().mapToDouble(numbers).toArray();
        return values.length == HEADINGS.size()
                && IntStream.of(ARRIVAL, ARRIVAL + 2, ARRIVAL + 4)
                        .allMatch(i -> Math.abs(values[i] + values[i + 1] - values[i + 2]) <= 1e-6 * values[i + 2]);
    }
}
