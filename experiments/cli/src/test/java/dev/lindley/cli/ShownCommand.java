package dev.lindley.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command in the docs, with what they say of it: the exit code in a comment {@code # exit 1}, or else 0, and parts of
 * its output in the lines {@code #> ...} below it.
 */
record ShownCommand(String arguments, int exitCode, List<String> output) {
    private static final Pattern COMMAND =
            Pattern.compile("^\\./lindley (.*?)(?: +#(.*))?$((?:\\n#> .*)*)", Pattern.MULTILINE);
    private static final Pattern EXIT = Pattern.compile("exit (\\d+)");

    static List<ShownCommand> in(String script) {
        return COMMAND.matcher(script.replace("\\\n", " "))
                .results()
                .map(match -> new ShownCommand(
                        match.group(1),
                        exitCode(String.valueOf(match.group(2))),
                        match.group(3)
                                .lines()
                                .skip(1)
                                .map(line -> line.substring("#> ".length()))
                                .toList()))
                .toList();
    }

    private static int exitCode(String comment) {
        Matcher exit = EXIT.matcher(comment);
        return exit.find() ? Integer.parseInt(exit.group(1)) : 0;
    }

    /** Whether the shown lines begin lines of the output, in order and in whole words, whatever the spacing. */
    boolean isShownIn(String printed) {
        int found = 0;
        for (String line : printed.lines().toList()) {
            if (found < output.size()
                    && pattern(output.get(found)).matcher(squeezed(line)).matches()) {
                found++;
            }
        }
        return found == output.size();
    }

    private static Pattern pattern(String shown) {
        return Pattern.compile(Stream.of(squeezed(shown).split("\\.\\.\\.", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "", "( .*)?")));
    }

    private static String squeezed(String line) {
        return line.strip().replaceAll(" +", " ");
    }
}
