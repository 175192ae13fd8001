package dev.lindley.study.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column that says how each visit ended. */
final class OutcomeColumn {
    private static final Set<String> HEADINGS = Heading.vocabulary("outcome status disposition result state");
    private static final Set<String> YES = Heading.vocabulary("y yes true t 1");
    private static final Set<String> NO = Heading.vocabulary("n no false f 0");
    private static final Set<String> ASKING = Heading.vocabulary("is was call customer patient flag y n");

    /** Words of outcomes under which a "no" does not mean that the customer went unserved. */
    private static final Set<String> NO_QUESTIONS = Heading.vocabulary(
            "agent service busy transferred admitted discharged resolved ok success successful succeeded");

    private OutcomeColumn() {}

    static Optional<Integer> find(TableHead table, Columns columns, LogOptions options) {
        Set<String> given = options.outcomes().keySet();
        List<IntPredicate> surestFirst = List.of(
                column -> table.sample(column).stream()
                        .anyMatch(cell ->
                                given.stream().anyMatch(cell::equalsIgnoreCase) && isHeadedOrWordy(table, column)),
                column -> Role.OUTCOME.rank(table.name(column)) >= 0 && knows(table, column, 0.5),
                column -> table.heading(column).has(HEADINGS) && knows(table, column, 0.5),
                column -> isYesOrNo(table, column),
                column -> Role.OUTCOME.rank(table.name(column)) >= 0
                        && table.kinds(column).isEmpty()
                        && !table.isEmpty(column),
                column -> knows(table, column, 1) && speaksOfBoth(table, column));
        return surestFirst.stream().flatMap(columns::free).findFirst();
    }

    /** Whether, under a heading that does not speak of outcomes, most of the first rows' unserved have a service. */
    static boolean isBelied(TableHead table, int column, double[] services) {
        int[] unserved = IntStream.range(0, services.length)
                .filter(i -> {
                    String cell = table.firstRows().get(i).cell(column);
                    return Ending.of(cell)
                            .or(() -> ofAnswer(table.heading(column), cell))
                            .filter(Ending::isUnserved)
                            .isPresent();
                })
                .toArray();
        return !table.heading(column).has(HEADINGS)
                && 2 * Arrays.stream(unserved).filter(i -> services[i] > 0).count() > unserved.length;
    }

    /** What a yes or a no means under a heading such as "answered" or "is_abandoned". */
    static Optional<Ending> ofAnswer(Heading heading, String cell) {
        String answer = cell.toLowerCase(Locale.ROOT);
        Optional<Ending> asked = question(heading);
        if (YES.contains(answer) || asked.isEmpty()) {
            return asked;
        }
        if (!NO.contains(answer)) {
            return Optional.empty();
        }
        boolean aboutTheEnd =
                heading.words().contains("finished") || heading.words().contains("completed");
        return Optional.of(asked.get() == Ending.SERVED && !aboutTheEnd ? Ending.ABANDONED : Ending.NOT_FINISHED);
    }

    private static Optional<Ending> question(Heading heading) {
        String subject =
                heading.words().stream().filter(word -> !ASKING.contains(word)).collect(Collectors.joining(" "));
        return NO_QUESTIONS.contains(subject) || subject.contains("time")
                ? Optional.empty()
                : Ending.of(subject).filter(ending -> ending == Ending.SERVED || ending.isUnserved());
    }

    private static boolean isYesOrNo(TableHead table, int column) {
        return question(table.heading(column)).isPresent()
                && !table.isEmpty(column)
                && table.sample(column).stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT))
                        .allMatch(cell -> YES.contains(cell) || NO.contains(cell));
    }

    /** A code such as 1 turns up in many columns. */
    private static boolean isHeadedOrWordy(TableHead table, int column) {
        return table.kinds(column).isEmpty() || table.heading(column).has(HEADINGS) || isYesOrNo(table, column);
    }

    private static boolean knows(TableHead table, int column, double share) {
        List<String> sample = table.sample(column);
        return !sample.isEmpty()
                && sample.stream().filter(cell -> Ending.of(cell).isPresent()).count() >= share * sample.size();
    }

    private static boolean speaksOfBoth(TableHead table, int column) {
        List<Ending> endings = table.sample(column).stream()
                .flatMap(cell -> Ending.of(cell).stream())
                .toList();
        return endings.contains(Ending.SERVED)
                && endings.stream().anyMatch(ending -> ending.isUnserved() || ending == Ending.CANCELLED);
    }
}
