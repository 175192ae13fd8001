package dev.lindley.study.log;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How many rows have each of some words, for a message. */
final class WordCounts {
    private static final int MOST_KEPT = 1000;
    private static final int MOST_SHOWN = 8;

    private final Map<String, Long> counts = new TreeMap<>();

    void add(String word) {
        if (counts.size() < MOST_KEPT || counts.containsKey(word)) {
            counts.merge(word, 1L, Long::sum);
        }
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    /** The commonest first. */
    @Override
    public String toString() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_SHOWN)
                .map(word -> CellText.quoted(word.getKey()) + " (" + RowAccount.rows(word.getValue()) + ")")
                .collect(Collectors.joining(", ", "", counts.size() > MOST_SHOWN ? " and more" : ""));
    }
}
