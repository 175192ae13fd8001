package dev.lindley.simulator;

import dev.lindley.simulator.internal.diagnosis.Regimes;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Regime;
import dev.lindley.simulator.statistics.Needs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Remembers the last few trials of regimes. A trial depends on no seed, and may take longer than the runs that follow it. */
final class RegimeTrials {
    private static final int REMEMBERED = 8;

    private record Question(Subject subject, Needs needs, double horizon) {}

    /** The oldest first. */
    private static final Map<Question, Regimes> ANSWERS = new LinkedHashMap<>();

    private RegimeTrials() {}

    static Regimes of(Subject subject, List<Regime> declared, Needs needs, double horizon, Monitor monitor) {
        Supplier<Regimes> trial =
                () -> Regimes.of(declared, streams -> subject.onKernel(streams, needs, monitor), horizon, monitor);
        // A scenario may read what has changed since it last ran.
        if (declared.isEmpty() || subject.description().isEmpty()) {
            return trial.get();
        }
        Question question = new Question(subject, needs, horizon);
        return recall(question).orElseGet(() -> remember(question, trial.get()));
    }

    private static synchronized Optional<Regimes> recall(Question question) {
        return Optional.ofNullable(ANSWERS.get(question));
    }

    private static synchronized Regimes remember(Question question, Regimes answer) {
        ANSWERS.put(question, answer);
        if (ANSWERS.size() > REMEMBERED) {
            ANSWERS.remove(ANSWERS.keySet().iterator().next());
        }
        return answer;
    }
}
