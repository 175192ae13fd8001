package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The roles in a table none of whose headings was recognised. */
record ColumnOrder(TableHead table, Columns columns, RowAccount account) {
    private static final int MOST_HEADINGS_SHOWN = 20;

    /** One column of clock times can only be the arrivals, and three that keep one order arrival, start and end. */
    Map<Role, Integer> roles() {
        List<Integer> clocks = columns.free(table::holdsTimesOfDay).toList();
        List<Integer> times =
                clocks.isEmpty() ? columns.free(this::holdsNumericTimes).toList() : clocks;
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        if (isLone(times, !clocks.isEmpty())) {
            roles.put(Role.ARRIVAL, times.get(0));
            Consumer<String> say = table.width() == 1 ? account::note : account::warn;
            say.accept("each row was taken as one arrival, at the time in '" + table.name(times.get(0)) + "'; "
                    + Setting.ARRIVAL + " confirms that, and " + Setting.EVENT + " or " + Setting.COUNT
                    + " says that the rows are events or intervals");
        } else if (times.size() == Role.STAGES.size()
                && table.isInOrder(times.get(0), times.get(1))
                && table.isInOrder(times.get(1), times.get(2))) {
            IntStream.range(0, times.size()).forEach(i -> roles.put(Role.STAGES.get(i), times.get(i)));
            account.note(
                    "no heading was recognised, so the three columns of times were taken in their order as arrival, start and end");
        } else {
            throw noTimes();
        }
        if (table.headings().isEmpty()) {
            columns.free(this::holdsOutcomes).findFirst().ifPresent(column -> roles.put(Role.OUTCOME, column));
        }
        columns.free(column -> !times.contains(column) && table.kinds(column).equals(Set.of(Notation.Kind.DATED)))
                .findFirst()
                .ifPresent(column -> roles.put(Role.DATE, column));
        return roles;
    }

    /** Plain numbers might as well be gaps or services, unless the heading calls them times and they never fall. */
    private boolean isLone(List<Integer> times, boolean clock) {
        if (times.size() != 1) {
            return false;
        }
        int column = times.get(0);
        return clock
                ? table.firstRows().size() > 1
                : Role.TIME.rank(table.name(column)) >= 0 && table.neverFalls(column);
    }

    private BadInputException noTimes() {
        String where = table.headings().isEmpty()
                ? "(there is no header)"
                : table.headings().stream().limit(MOST_HEADINGS_SHOWN).collect(Collectors.joining(", ", "among ", ""));
        return new BadInputException("no column of times was recognised " + where + "; name them with "
                + Setting.ARRIVAL + ", " + Setting.START + " and " + Setting.END + ", or " + Setting.GAP + ", "
                + Setting.SERVICE + " and " + Setting.WAIT + ", by heading or by number");
    }

    private boolean holdsNumericTimes(int column) {
        return table.holdsNumbers(column) && !isCounter(column);
    }

    private boolean isCounter(int column) {
        List<String> sample = table.sample(column);
        return column == 0
                && table.width() > Role.STAGES.size()
                && sample.stream().allMatch(cell -> cell.matches("\\d+"))
                && Set.copyOf(sample).size() == sample.size();
    }

    private boolean holdsOutcomes(int column) {
        List<String> sample = table.sample(column);
        return !sample.isEmpty()
                && sample.stream().allMatch(cell -> Ending.of(cell).isPresent());
    }
}
