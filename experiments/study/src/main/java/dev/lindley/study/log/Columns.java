package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches those columns of a table that have no role yet.
 *
 * @param taken a live view of those that have one
 */
record Columns(TableHead table, Collection<Integer> taken) {
    private static final Set<String> DATE_WORDS = Heading.vocabulary("date day datum fecha data tanggal");

    Stream<Integer> free(IntPredicate test) {
        return IntStream.range(0, table.width())
                .filter(column -> !taken.contains(column) && test.test(column))
                .boxed();
    }

    /** The column under the surest of a role's spellings. */
    Optional<Integer> spelt(Role role) {
        List<Integer> matches = free(column -> rank(role, column) >= 0 && isUsable(role, column))
                .sorted(Comparator.comparingInt(column -> rank(role, column)))
                .toList();
        if (matches.size() > 1 && rank(role, matches.get(0)) == rank(role, matches.get(1))) {
            throw new BadInputException("several columns are headed '" + table.name(matches.get(0))
                    + "'; choose one by number with " + role.setting());
        }
        return matches.stream().findFirst();
    }

    /** The one column whose words suggest the role more surely than any other's. */
    Optional<Integer> worded(Role role, IntPredicate test) {
        List<Integer> matches = allWorded(role, test)
                .sorted(Comparator.comparingInt(this::doubt))
                .toList();
        return matches.size() > 1 && doubt(matches.get(0)) == doubt(matches.get(1))
                ? Optional.empty()
                : matches.stream().findFirst();
    }

    Stream<Integer> allWorded(Role role, IntPredicate test) {
        return free(column -> table.heading(column)
                        .meaning()
                        .filter(meaning -> meaning.role() == role)
                        .isPresent()
                && !table.sample(column).isEmpty()
                && table.suits(column, role)
                && !table.holdsDatesAlone(column)
                && !(role.isDuration() && table.kinds(column).contains(Notation.Kind.DATED))
                && test.test(column));
    }

    /** The dates that go with clock times: those of the arrivals, or the only ones that the heading calls so. */
    Optional<Integer> ofDates() {
        List<Integer> dates = free(column -> table.holdsDatesAlone(column)
                        && table.heading(column).has(DATE_WORDS)
                        && table.heading(column).speaksOfTime()
                        && !table.heading(column).words().contains("birth"))
                .toList();
        return dates.stream()
                .filter(column -> table.heading(column).meaning().isPresent())
                .min(Comparator.comparing(
                        column -> table.heading(column).meaning().orElseThrow().role()))
                .or(() -> dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty());
    }

    /** An instant under its own name is used even if it cannot be read, so that the error names the value. */
    private boolean isUsable(Role role, int column) {
        if (role.isInstant() && role != Role.TIME && rank(role, column) == 0) {
            return true;
        }
        return table.suits(column, role) && !(role.isDuration() && table.isEmpty(column));
    }

    private int rank(Role role, int column) {
        return role.rank(table.name(column));
    }

    private int doubt(int column) {
        return table.heading(column).meaning().orElseThrow().doubt();
    }
}
