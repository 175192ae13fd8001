package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The rows that were asked for, which must all be of one station. */
final class RowFilter {
    private final Layout layout;
    private final List<Condition> conditions;
    private final RowAccount account;
    private final OptionalInt stationColumn;
    private @Nullable String station;

    RowFilter(Layout layout, List<Condition> conditions, RowAccount account) {
        this.layout = layout;
        this.conditions = conditions;
        this.account = account;
        stationColumn = layout.dialect().stationColumn(layout.table()).stream()
                .filter(column -> !layout.columns().containsValue(column))
                .findFirst();
    }

    /** Counts the row if it is not admitted. */
    boolean admits(Rows.Row row) {
        for (Condition condition : conditions) {
            // It may be that only the first event of a case says what kind of case it is.
            boolean isSilent =
                    layout.has(Role.EVENT) && row.cell(condition.column()).isEmpty();
            if (!isSilent && !condition.holds(row)) {
                account.leaveOut("not " + condition.text(), 1);
                return false;
            }
        }
        stationColumn.ifPresent(
                column -> requireOneStation(row.cell(column), layout.table().name(column)));
        return true;
    }

    boolean hasConditions() {
        return !conditions.isEmpty();
    }

    private void requireOneStation(String here, String heading) {
        if (station != null && !station.equals(here)) {
            throw new BadInputException("the log holds several " + heading + "s; choose one with " + Setting.WHERE + " "
                    + heading + "=" + station);
        }
        station = here;
    }
}
