package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.internal.io.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The rows of a CSV, TSV or xlsx file as text, without the blank ones. Every complaint about the file names it. */
public final class Rows {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    /** The cells of one line, stripped. */
    public record Row(long line, List<String> cells) {
        /** The empty string beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final Path file;
    private final TableFormat format;

    private Rows(Path file, TableFormat format) {
        this.file = file;
        this.format = format;
    }

    public static Rows of(Path file) {
        Require.that(
                !Files.exists(file) || Files.isRegularFile(file),
                "",
                file + " is not a regular file; a log is read twice, so save it first");
        try (InputStream in = Files.newInputStream(file)) {
            boolean zipped = Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
            return new Rows(file, zipped ? Workbook.of(file) : textFormat(file));
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        }
    }

    /** Reads numbers as these rows write them, with a decimal point or comma; it gives NaN for other text. */
    public ToDoubleFunction<String> numbers(List<Row> rows) {
        Notation notation = new Notation(Set.of(), separator());
        rows.forEach(row -> row.cells().forEach(notation::number));
        notation.settle();
        return notation::number;
    }

    /** Visits the rows in order for as long as the visitor returns true. */
    public void scan(Predicate<Row> visitor) {
        try {
            format.scan(row -> isBlank(row) || visitor.test(row));
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        }
    }

    /** The sheets of a workbook by name, as {@link Workbook#sheets} chooses them. Any other file is its own one sheet. */
    Map<String, Rows> sheets(List<String> wanted) {
        if (!(format instanceof Workbook book)) {
            Require.that(wanted.isEmpty(), Setting.SHEET, file + " is no workbook, and has no sheets");
            return Map.of("", this);
        }
        try {
            Map<String, Rows> sheets = new LinkedHashMap<>();
            book.sheets(wanted).forEach((name, sheet) -> sheets.put(name, new Rows(file, sheet)));
            return sheets;
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        }
    }

    char separator() {
        return format.separator();
    }

    private static TableFormat textFormat(Path file) throws IOException {
        String head = TextLines.head(file);
        List<String> lines = head.lines().toList();
        return SwfText.of(file, lines)
                .or(() -> RuledText.of(file, lines))
                .orElseGet(() -> DelimitedText.of(file, head));
    }

    /** A first line such as "sep=;" is Excel's own, and no row. */
    private static boolean isBlank(Row row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty()) {
                return row.line() == 1 && cell.startsWith("sep=");
            }
        }
        return true;
    }
}
