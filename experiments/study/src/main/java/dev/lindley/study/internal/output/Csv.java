package dev.lindley.study.internal.output;

import java.util.List;
import java.util.stream.Collectors;

/** Writes CSV rows. A number that is not finite becomes an empty cell. */
public final class Csv {
    private Csv() {}

    public static String row(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Json.number(number) : "";
        }
        String text = value.toString();
        // A leading apostrophe keeps a spreadsheet from running a user's text as a formula.
        if (!(value instanceof Number)
                && !text.isBlank()
                && ("=+-@".indexOf(text.strip().charAt(0)) >= 0 || text.charAt(0) == '\t' || text.charAt(0) == '\r')) {
            text = "'" + text;
        }
        return text.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
