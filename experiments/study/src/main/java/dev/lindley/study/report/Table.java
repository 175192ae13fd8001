package dev.lindley.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows for people to read. In text, numbers line up on their decimal points. */
final class Table {
    final String title;
    final List<String> headings;
    final List<List<String>> rows = new ArrayList<>();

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
        List<List<String>> columns = IntStream.range(0, headings.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .mapToObj(this::column)
                .toList();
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
