package dev.lindley.benchmarks;

import java.util.List;

/** Prints tables for the docs a row at a time, so that a long measurement shows what it has so far. */
final class Markdown {
    private Markdown() {}

    static void header(List<String> columns) {
        System.out.println();
        row(columns);
        System.out.println("|---".repeat(columns.size()) + "|");
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
