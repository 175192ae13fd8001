package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words with which logs say how a visit ended. */
final class OutcomeWords {
    private static final Map<String, Outcome> WORDS = new HashMap<>();

    static {
        Map.of(
                        Outcome.SERVED,
                        "served agent answered completed complete done finished handled ok success service",
                        Outcome.REFUSED,
                        "refused blocked lost rejected rejection busy dropped",
                        Outcome.BALKED,
                        "balked baulked balk baulk",
                        Outcome.ABANDONED,
                        "abandoned abandon hang hangup reneged renege lwbs",
                        Outcome.PRESENT,
                        "present waiting censored unfinished open")
                .forEach((outcome, words) -> List.of(words.split(" ", -1)).forEach(word -> WORDS.put(word, outcome)));
    }

    private OutcomeWords() {}

    static @Nullable Outcome of(String word) {
        return WORDS.get(word.toLowerCase(Locale.ROOT));
    }
}
