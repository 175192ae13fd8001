package dev.lindley.study.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows for people to read. In text, numbers line up on their decimal points. */
final class Table {
    final String title;
    final List<String> headings;
    final List<List<String>> rows = new ArrayList<>();

    private final Map<Cell, Report.Tone> tones = new HashMap<>();

    private record Cell(int row, int column) {}

    Table(String title, List<String> headings) {
        this.title = title;
        this.headings = headings;
    }

    Table(String title, String... headings) {
        this(title, List.of(headings));
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    /** Marks a cell of the last row as a verdict, which a page shows in colour. */
    void markVerdict(int column, Report.Tone tone) {
        tones.put(new Cell(rows.size() - 1, column), tone);
    }

    /** Marks the last cell that was added. */
    void markVerdict(Report.Tone tone) {
        markVerdict(headings.size() - 1, tone);
    }

    Optional<Report.Tone> tone(int row, int column) {
        return Optional.ofNullable(tones.get(new Cell(row, column)));
    }

    /** The columns that are not empty. */
    int[] usedColumns() {
        return IntStream.range(0, headings.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .toArray();
    }

    boolean isNumeric(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .allMatch(cell -> Character.isDigit(cell.charAt(0))
                        || cell.charAt(0) == '-'
                        || cell.charAt(0) == '+'
                        || cell.startsWith("inf"));
    }

    String text() {
        List<List<String>> columns =
                IntStream.of(usedColumns()).mapToObj(this::column).toList();
        StringBuilder text = new StringBuilder(title.isEmpty() ? "" : title + "\n");
        for (int line = 0; line <= rows.size(); line++) {
            StringBuilder row = new StringBuilder();
            for (List<String> column : columns) {
                row.append("  ").append(column.get(line));
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private List<String> column(int c) {
        boolean numeric = isNumeric(c);
        int whole =
                numeric ? rows.stream().mapToInt(row -> point(row.get(c))).max().orElse(0) : 0;
        List<String> cells = rows.stream()
                .map(row -> " ".repeat(numeric ? whole - point(row.get(c)) : 0)
                        + row.get(c).replace('\n', ' '))
                .toList();
        int body = cells.stream().mapToInt(String::length).max().orElse(0);
        int width = Math.max(body, headings.get(c).length());
        return Stream.concat(
                        Stream.of(headings.get(c)),
                        cells.stream().map(cell -> " ".repeat(numeric ? width - body : 0) + cell))
                .map(cell -> cell + " ".repeat(width - cell.length()))
                .toList();
    }

    private static int point(String number) {
        int end = 0;
        while (end < number.length() && "0123456789,+-".indexOf(number.charAt(end)) >= 0) {
            end++;
        }
        return Math.max(end, Math.min(1, number.length()));
    }
}
