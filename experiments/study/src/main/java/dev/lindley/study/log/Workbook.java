package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** An xlsx workbook, or one of its sheets. A cover or a page of notes is passed over. */
final class Workbook implements TableFormat {
    private static final int HEAD_ROWS = 200;
    private static final ReadingOptions WITH_FORMATS_AND_ERRORS = new ReadingOptions(true, true);

    private final Path file;

    /** A copy to read in the file's place. */
    private final Optional<byte[]> mended;

    /** Empty for the one sheet that holds a table. */
    private final Optional<String> sheet;

    /** A call of the library. */
    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    private Workbook(Path file, Optional<byte[]> mended, Optional<String> sheet) {
        this.file = file;
        this.mended = mended;
        this.sheet = sheet;
    }

    static Workbook of(Path file) {
        return new Workbook(file, guarded(file, () -> IsoDateCells.asText(file)), Optional.empty());
    }

    /** Its numbers are spelt with a decimal point, as those of a comma-separated file are. */
    @Override
    public char separator() {
        return ',';
    }

    @Override
    public void scan(Predicate<Rows.Row> visitor) throws IOException {
        try (ReadableWorkbook book = open();
                Stream<Row> rows = guarded(file, chosen(book)::openStream)) {
            Iterator<Row> each = rows.iterator();
            boolean wanted = true;
            while (wanted && guarded(file, each::hasNext)) {
                wanted = visitor.test(guarded(file, () -> text(each.next(), book.isDate1904())));
            }
        }
    }

    /** The sheets with these names or numbers, in the workbook's order; with none, or "all", those that hold a table. */
    Map<String, TableFormat> sheets(List<String> wanted) throws IOException {
        try (ReadableWorkbook book = open()) {
            List<String> names = book.getSheets().map(Sheet::getName).toList();
            Set<String> chosen = (wanted.isEmpty() ? List.of("all") : wanted)
                    .stream().flatMap(name -> meant(name, names, book)).collect(Collectors.toSet());
            Map<String, TableFormat> sheets = new LinkedHashMap<>();
            names.stream()
                    .filter(chosen::contains)
                    .forEach(name -> sheets.put(name, new Workbook(file, mended, Optional.of(name))));
            return sheets;
        }
    }

    private Stream<String> meant(String name, List<String> names, ReadableWorkbook book) {
        Optional<String> named = names.stream()
                .filter(sheetName -> sheetName.strip().equalsIgnoreCase(name.strip()))
                .findFirst();
        if (named.isPresent()) {
            return named.stream();
        }
        if (name.equalsIgnoreCase("all")) {
            return withTables(book).stream().map(Sheet::getName);
        }
        if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= names.size()) {
            return Stream.of(names.get(Integer.parseInt(name) - 1));
        }
        Require.that(
                name.contains(","),
                Setting.SHEET,
                file + " has no sheet '" + name + "'; " + Text.suggestion(name, names));
        return Stream.of(name.split(",", -1)).flatMap(part -> meant(part.strip(), names, book));
    }

    private ReadableWorkbook open() {
        return guarded(
                file,
                () -> mended.isPresent()
                        ? new ReadableWorkbook(new ByteArrayInputStream(mended.get()), WITH_FORMATS_AND_ERRORS)
                        : new ReadableWorkbook(file.toFile(), WITH_FORMATS_AND_ERRORS));
    }

    private Sheet chosen(ReadableWorkbook book) {
        if (sheet.isPresent()) {
            return guarded(file, () -> book.findSheet(sheet.get()).orElseThrow());
        }
        List<Sheet> tables = withTables(book);
        if (tables.size() > 1) {
            throw new BadInputException(file + " has data on several sheets ("
                    + tables.stream().map(Sheet::getName).collect(Collectors.joining(", "))
                    + "); save the one that is meant as a file of its own");
        }
        return tables.get(0);
    }

    /** The first sheet, if none holds a table. */
    private List<Sheet> withTables(ReadableWorkbook book) {
        List<Sheet> tables = book.getSheets()
                .filter(candidate -> guarded(file, () -> holdsTable(candidate)))
                .toList();
        return tables.isEmpty() ? List.of(guarded(file, book::getFirstSheet)) : tables;
    }

    /** Whether two of its first rows hold a number or a time. */
    private static boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            long withValues = rows.limit(HEAD_ROWS)
                    .filter(row -> text(row, false).cells().stream().anyMatch(cell -> cell.matches("-?\\d.*")))
                    .count();
            return withValues >= 2;
        }
    }

    private static Rows.Row text(Row row, boolean from1904) {
        return new Rows.Row(
                row.getRowNum(),
                row.stream().map(cell -> WorkbookCells.text(cell, from1904)).toList());
    }

    /** The library meets a damaged part with whatever exception comes first, a null pointer as likely as its own. */
    private static <T> T guarded(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            BadInputException damaged = new BadInputException(
                    file + " is a zip archive but not a readable xlsx workbook; save it again, or as CSV");
            damaged.initCause(e);
            throw damaged;
        }
    }
}
