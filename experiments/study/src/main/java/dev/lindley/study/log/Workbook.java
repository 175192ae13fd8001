package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** An xlsx workbook, of which the one sheet that holds a table is read. A cover or a page of notes is passed over. */
record Workbook(Path file) implements TableFormat {
    private static final int HEAD_ROWS = 200;
    private static final ReadingOptions WITH_FORMATS_AND_ERRORS = new ReadingOptions(true, true);

    /** A call of the library. */
    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    /** Its numbers are spelt with a decimal point, as those of a comma-separated file are. */
    @Override
    public char separator() {
        return ',';
    }

    @Override
    public void scan(Predicate<Rows.Row> visitor) throws IOException {
        try (ReadableWorkbook book = guarded(() -> new ReadableWorkbook(file.toFile(), WITH_FORMATS_AND_ERRORS));
                Stream<Row> rows = guarded(sheetWithTable(book)::openStream)) {
            Iterator<Row> each = rows.iterator();
            boolean wanted = true;
            while (wanted && guarded(each::hasNext)) {
                wanted = visitor.test(guarded(() -> text(each.next(), book.isDate1904())));
            }
        }
    }

    private Sheet sheetWithTable(ReadableWorkbook book) {
        List<Sheet> tables = book.getSheets()
                .filter(sheet -> guarded(() -> holdsTable(sheet)))
                .toList();
        if (tables.size() > 1) {
            throw new BadInputException(file + " has data on several sheets ("
                    + tables.stream().map(Sheet::getName).collect(Collectors.joining(", "))
                    + "); save the one with the log as a file of its own");
        }
        return tables.isEmpty() ? guarded(book::getFirstSheet) : tables.get(0);
    }

    /** Whether two of its first rows hold a number or a time. */
    private static boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(HEAD_ROWS)
                            .filter(row -> text(row, false).cells().stream().anyMatch(cell -> cell.matches("-?\\d.*")))
                            .count()
                    >= 2;
        }
    }

    private static Rows.Row text(Row row, boolean from1904) {
        return new Rows.Row(
                row.getRowNum(),
                row.stream().map(cell -> WorkbookCells.text(cell, from1904)).toList());
    }

    /** The library meets a damaged part with whatever exception comes first, a null pointer as likely as its own. */
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            BadInputException damaged = new BadInputException(
                    file + " is a zip archive but not a readable xlsx workbook; save it again, or as CSV");
            damaged.initCause(e);
            throw damaged;
        }
    }
}
