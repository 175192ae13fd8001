package dev.lindley.study.internal.output;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** Writes CSV in which a user's text stays text. A number that is not finite becomes an empty cell. */
public final class Csv {
    /** A reader that guesses the separator must not find one in a cell. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private Csv() {}

    /** It holds nothing back from {@code out}, so it needs no flush. A failure to write is an {@link java.io.UncheckedIOException}. */
    static CsvWriter writer(Writer out) {
        // Handing on whole records is much faster than field by field, as long as no record flushes the file.
        Writer unflushed = new FilterWriter(out) {
            @Override
            public void flush() {}
        };
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .autoFlush(true)
                .build(unflushed);
    }

    public static void write(Stream<List<?>> rows, Writer out) throws IOException {
        CsvWriter csv = writer(out);
        try {
            rows.forEachOrdered(
                    row -> csv.writeRecord(row.stream().map(Csv::cell).toList()));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    static String number(double value) {
        return Double.isFinite(value) ? Json.number(value) : "";
    }

    /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
    static String text(String text) {
        boolean formula = !text.isBlank()
                && ("=+-@".indexOf(text.strip().charAt(0)) >= 0 || text.charAt(0) == '\t' || text.charAt(0) == '\r');
        return formula ? "'" + text : text;
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        return value instanceof Number ? value.toString() : text(value.toString());
    }
}
