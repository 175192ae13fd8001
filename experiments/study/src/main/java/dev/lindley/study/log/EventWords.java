package dev.lindley.study.log;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the words of a log's event column. */
final class EventWords {
    private static final Set<String> ALSO_ARRIVING =
            Heading.vocabulary("arrivals schedule scheduled request requested new");
    private static final int MOST_REMEMBERED = 1000;

    private final Map<String, Role> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> unseen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Role> namedStages;
    private final Set<String> namedOutcomes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final OutcomeWords endings;
    private final Map<String, Optional<Event>> remembered = new HashMap<>();

    /** A stage of a visit, and how the visit ended if this is its end and the word says so. */
    record Event(Role stage, Optional<Ending> ending) {}

    EventWords(LogOptions options) {
        for (Role stage : Role.STAGES) {
            Stream.ofNullable(options.columns().get(stage))
                    .flatMap(words -> Stream.of(words.split(",", -1)))
                    .forEach(word -> given.put(word.strip(), stage));
        }
        unseen.addAll(given.keySet());
        namedStages = Set.copyOf(given.values());
        namedOutcomes.addAll(options.outcomes().keySet());
        endings = new OutcomeWords(Heading.of(""), options);
    }

    /** The stage that a word commonly names. */
    static Optional<Role> stageOf(String word) {
        Heading words = Heading.of(word);
        if (words.words().size() == 1 && words.has(ALSO_ARRIVING)) {
            return Optional.of(Role.ARRIVAL);
        }
        return words.meaning().map(Heading.Meaning::role).filter(Role.STAGES::contains);
    }

    Optional<Event> read(String word) {
        Optional<Event> event = remembered.get(word);
        if (event == null) {
            unseen.remove(word);
            event = meaning(word);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(word, event);
            }
        }
        return event;
    }

    void report(RowAccount account) {
        unseen.forEach(word -> account.warn("no row has the event '" + word + "'"));
        endings.report(account);
    }

    /** Once the user has named a stage, no other word stands for it. */
    private Optional<Event> meaning(String word) {
        Role named = given.get(word);
        if (named != null) {
            return Optional.of(new Event(named, Optional.empty()));
        }
        return endings.meaning(word)
                .filter(ending -> namedOutcomes.contains(word) || ending.isUnserved() || ending == Ending.CANCELLED)
                .filter(ending -> namedOutcomes.contains(word) || stageOf(word).isEmpty())
                .map(ending -> new Event(Role.END, Optional.of(ending)))
                .or(() -> stageOf(word)
                        .filter(stage -> !namedStages.contains(stage))
                        .map(stage -> new Event(stage, Optional.empty())));
    }
}
