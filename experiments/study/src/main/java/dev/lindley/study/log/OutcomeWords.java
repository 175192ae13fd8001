package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the words of a log's outcome column, and keeps track of those that it does not know. */
final class OutcomeWords {
    private static final int MOST_REMEMBERED = 1000;

    private final Heading heading;
    private final LogOptions options;
    private final Map<String, Ending> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> unseen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Optional<Ending>> remembered = new HashMap<>();
    private final WordCounts unknown = new WordCounts();

    OutcomeWords(Heading heading, LogOptions options) {
        this.heading = heading;
        this.options = options;
        options.outcomes().forEach((word, outcome) -> given.put(word, Ending.of(outcome)));
        unseen.addAll(given.keySet());
    }

    /** Empty if the cell does not say, so that the row's times must. */
    Optional<Ending> read(String cell) {
        Optional<Ending> ending = meaning(cell);
        if (ending.isEmpty() && !options.isMissing(cell)) {
            unknown.add(cell);
        }
        return ending;
    }

    /** What the user said of the word, or else what it commonly means. */
    Optional<Ending> meaning(String cell) {
        Optional<Ending> ending = remembered.get(cell);
        if (ending == null) {
            unseen.remove(cell);
            ending = Optional.ofNullable(given.get(cell))
                    .or(() -> Ending.of(cell))
                    .or(() -> OutcomeColumn.ofAnswer(heading, cell));
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell, ending);
            }
        }
        return ending;
    }

    void report(RowAccount account) {
        if (!unknown.isEmpty()) {
            account.warn("some outcomes are not known, so those rows were judged by their times alone: " + unknown
                    + "; say what they mean with " + Setting.SERVED + ", " + Setting.ABANDONED + " or "
                    + Setting.REFUSED);
        }
        unseen.forEach(word -> account.warn("no row has the outcome '" + word + "'"));
    }
}
