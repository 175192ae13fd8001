package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The rows of a CSV, TSV or xlsx file as text, without the blank ones. */
public final class Rows {
    private static final int MOST_COLUMNS = 10_000;

    /** The cells of one line, stripped. */
    public record Row(long line, List<String> cells) {
        /** The empty string beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final Path file;
    private final boolean workbook;
    private final char separator;

    private Rows(Path file, boolean workbook, char separator) {
        this.file = file;
        this.workbook = workbook;
        this.separator = separator;
    }

    public static Rows of(Path file) {
        Require.that(
                !Files.exists(file) || Files.isRegularFile(file),
                "",
                file + " is not a regular file; a log is read twice, so save it first");
        try (InputStream in = Files.newInputStream(file)) {
            if (Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})) {
                return new Rows(file, true, ',');
            }
            try (Reader text = TextInput.open(file)) {
                char[] head = new char[1 << 15];
                return new Rows(file, false, separator(new String(head, 0, Math.max(0, text.read(head)))));
            }
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        }
    }

    /** Reads numbers as these rows write them, with a decimal point or comma; it gives NaN for other text. */
    public ToDoubleFunction<String> numbers(List<Row> rows) {
        Notation notation = new Notation(Set.of(), separator);
        rows.forEach(row -> row.cells().forEach(notation::number));
        notation.settle();
        return notation::number;
    }

    char separator() {
        return separator;
    }

    /** Visits the rows in order for as long as the visitor returns true. */
    public void scan(Predicate<Row> visitor) {
        Predicate<Row> filled = row -> isBlank(row) || visitor.test(row);
        try {
            if (workbook) {
                Workbooks.scan(file, filled);
            } else {
                scanText(filled);
            }
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.failure("read", file, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof IOException cause) {
                throw FileErrors.failure("read", file, cause);
            }
            throw new BadInputException(file
                    + " is not a valid table (an unclosed quote, or a line past the limit of 16 million characters): "
                    + e.getMessage());
        }
    }

    @SuppressWarnings("removal") // Nothing else in FastCSV reads a cell such as "5" min, which people do write.
    private void scanText(Predicate<Row> visitor) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(true)
                .ofCsvRecord(TextInput.open(file))) {
            for (CsvRecord record : csv) {
                Require.that(
                        record.getFieldCount() <= MOST_COLUMNS, "", "a row has more than the limit of 10,000 columns");
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (int i = 0; i < record.getFieldCount(); i++) {
                    String cell = record.getField(i);
                    if (cell.indexOf('\n') >= 0
                            && cell.lines()
                                            .filter(line -> line.indexOf(separator) >= 0)
                                            .count()
                                    > 2) {
                        throw new BadInputException(file + ", line " + record.getStartingLineNumber()
                                + ": a quote opens here and swallows the rows after it; close or remove it");
                    }
                    if (separator != ' ' || !cell.isEmpty()) {
                        cells.add(clean(cell));
                    }
                }
                if (!visitor.test(new Row(record.getStartingLineNumber(), cells))) {
                    return;
                }
            }
        }
    }

    /** Drops the padding, and the marks with which spreadsheets keep a cell as text. */
    static String clean(String cell) {
        boolean plain = true;
        for (int i = 0; i < cell.length() && plain; i++) {
            plain = cell.charAt(i) > '\'' && cell.charAt(i) < 0x7F;
        }
        if (plain) {
            return cell;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .strip();
        text = text.startsWith("=\"") ? text.substring(1) : text;
        boolean quoted = text.length() >= 2
                && (text.charAt(0) == '"' || text.charAt(0) == '\'')
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1).strip() : text.startsWith("'") ? text.substring(1) : text;
    }

    private static boolean isBlank(Row row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty()) {
                return row.line() == 1 && cell.startsWith("sep=");
            }
        }
        return true;
    }

    /** The separator that most lines hold equally often. A comma comes late, since it may be a decimal mark. */
    private static char separator(String head) {
        List<String> lines = head.replaceAll("\"[^\"]*\"", "q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .toList();
        for (char candidate : "\t;|,".toCharArray()) {
            if (2 * lines.stream().filter(line -> line.indexOf(candidate) >= 0).count() > lines.size()) {
                return candidate;
            }
        }
        return 2
                                * lines.stream()
                                        .filter(line -> line.strip().matches("[-\\d.eE+:]+( +[-\\d.eE+:]+)+.*"))
                                        .count()
                        > lines.size()
                ? ' '
                : ',';
    }
}
