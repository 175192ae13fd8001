package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.io.TextInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A text file whose cells stand between commas, semicolons, tabs, bars or spaces. */
record DelimitedText(Path file, char separator) implements TableFormat {
    private static final int MOST_COLUMNS = 10_000;

    private static final int HEAD_LINES = 200;
    /** A comma comes last, since it may be a decimal mark. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern SPACED_NUMBERS = Pattern.compile("[-\\d.eE+:]++ ++[-\\d.eE+:].*");

    private static final Pattern DATE_FIRST = Pattern.compile("\\d+([-.])\\d+\\1\\d+ |\\d{8} +\\d+:");

    static DelimitedText of(Path file, String head) {
        return new DelimitedText(file, separatorOf(head));
    }

    @Override
    public void scan(Predicate<Rows.Row> visitor) throws IOException {
        try (CsvReader<CsvRecord> csv = open()) {
            for (CsvRecord record : csv) {
                if (!visitor.test(row(record))) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new BadInputException(file
                    + " is not a valid table (an unclosed quote, or a line past the limit of 16 million characters): "
                    + e.getMessage());
        }
    }

    @SuppressWarnings("removal") // Nothing else in FastCSV reads a cell such as "5" min, which people do write.
    private CsvReader<CsvRecord> open() throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(true)
                .ofCsvRecord(TextInput.open(file));
    }

    private Rows.Row row(CsvRecord record) {
        if (record.getFieldCount() > MOST_COLUMNS) {
            throw error(record, "a row has more than the limit of " + Text.count(MOST_COLUMNS) + " columns");
        }
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = record.getField(i);
            if (holdsRows(cell)) {
                throw error(record, "a quote opens here and swallows the rows after it; close or remove it");
            }
            // Several spaces are one separator.
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(CellText.clean(cell));
            }
        }
        return new Rows.Row(record.getStartingLineNumber(), cells);
    }

    private boolean holdsRows(String cell) {
        return cell.indexOf('\n') >= 0
                && cell.lines().filter(line -> line.indexOf(separator) >= 0).count() > 2;
    }

    private BadInputException error(CsvRecord record, String problem) {
        return new BadInputException(problem).at(file.toString(), record.getStartingLineNumber());
    }

    /** The first separator that most lines hold outside their quotes. */
    private static char separatorOf(String head) {
        List<String> lines = head.replaceAll("\"[^\"]*\"", "q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(HEAD_LINES)
                .toList();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            if (holdsForMost(lines, line -> line.indexOf(candidate) >= 0)) {
                return candidate;
            }
        }
        return holdsForMost(lines, DelimitedText::hasSpacedValues) ? ' ' : ',';
    }

    /** A date and its time are one value. */
    private static boolean hasSpacedValues(String line) {
        String text = line.strip();
        boolean isOneTime =
                DATE_FIRST.matcher(text).lookingAt() && new Notation(Set.of(), ',').readAsClock(text) != null;
        return SPACED_NUMBERS.matcher(text).matches() && !isOneTime;
    }

    private static boolean holdsForMost(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }
}
