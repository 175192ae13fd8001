package dev.lindley.study.experiment.internal;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import java.util.List;

/** Failures in words that a user can act on. */
public final class Failures {
    private Failures() {}

    /**
     * Why some work on these models failed. A refusal gives its own reason; a library's exception would say nothing
     * to the user.
     *
     * @param activity such as "solving"
     */
    public static String reason(Throwable failure, String activity, List<Model> models) {
        if (isRefusal(failure)) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory while " + activity + "; " + memoryAdvice(models);
        }
        return "a fault in Lindley, not in your input, came up while " + activity + "; please report it";
    }

    /** Whether Lindley threw it on purpose. */
    public static boolean isRefusal(Throwable failure) {
        return failure instanceof BadInputException || failure instanceof NoAnswerException;
    }

    public static boolean is(NoAnswerException.Kind kind, Throwable failure) {
        return failure instanceof NoAnswerException refusal && refusal.kind() == kind;
    }

    private static String memoryAdvice(List<Model> models) {
        return models.stream()
                .flatMap(model -> model.instability().stream())
                .findFirst()
                .map(reason -> reason + ", so its line outgrows any memory; use a shorter " + Setting.HORIZON)
                .orElse("unless the queue is overloaded, give Java more, for example with JAVA_OPTS=-Xmx8g");
    }
}
