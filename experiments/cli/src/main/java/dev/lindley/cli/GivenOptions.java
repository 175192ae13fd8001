package dev.lindley.cli;

import dev.lindley.study.internal.output.Markup;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options as the user gave them. One that is valid but can have no effect gets a warning, and the command goes on. */
final class GivenOptions {
    private static final String NOT_IN_THE_RESULTS = "--(threads|spark|report)";

    private final ParseResult parsed;

    GivenOptions(ParseResult parsed) {
        this.parsed = parsed;
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    /** Warns of those among the options that were given. */
    void haveNoEffect(String reason, String... options) {
        List<String> given = Stream.of(options).filter(this::has).toList();
        if (!given.isEmpty()) {
            warn(String.join(", ", given) + (given.size() == 1 ? " has" : " have") + " no effect: " + reason);
        }
    }

    void warnOfRepeats() {
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            List<String> values = option.originalStringValues();
            if (!option.isMultiValue() && Set.copyOf(values).size() > 1) {
                warn(option.longestName() + " is given more than once; only its last value, "
                        + values.get(values.size() - 1) + ", counts");
            }
        }
    }

    /** To stderr only, so that the results are the same bytes with the option and without. */
    void warn(String warning) {
        parsed.commandSpec().commandLine().getErr().println("warning: " + Markup.printable(warning));
    }

    /** The command as it could be typed again, without the options that do not change the results. */
    String commandLine() {
        List<String> words = new ArrayList<>(List.of("lindley"));
        for (Iterator<String> each = parsed.originalArgs().iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.matches(NOT_IN_THE_RESULTS) && each.hasNext()) {
                each.next();
            } else if (!word.matches(NOT_IN_THE_RESULTS + "=.*")) {
                words.add(word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
            }
        }
        return String.join(" ", words);
    }
}
