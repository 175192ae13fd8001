package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The visits of one station, by group: a replication, or a day with a clock of its own. */
final class VisitGroups {
    private static final int MOST_GROUPS = 100_000;
    private static final int MOST_CLASSES = 100;
    private static final int MOST_SERVERS = 30_000;

    private final CellReader cells;
    private final Map<GroupKey, Visits> groups = new TreeMap<>();
    private final Labels classes = new Labels(Setting.CLASS, MOST_CLASSES);
    private final Labels servers = new Labels(Setting.SERVER, MOST_SERVERS);
    private boolean holdRefusals;

    VisitGroups(CellReader cells) {
        this.cells = cells;
    }

    void add(Visit visit, Tags tags) {
        holdRefusals |= visit.fate() == Fate.REFUSED;
        GroupKey key = cells.groupOf(tags);
        visitsOf(key)
                .add(
                        visit,
                        tags.midnight() - key.midnight(),
                        tags.rows(),
                        classes.number(tags.customerClass()),
                        servers.number(tags.server()));
    }

    boolean holdRefusals() {
        return holdRefusals;
    }

    /** The particulars of some of a group's visits. */
    Particulars particulars(Visits visits, int[] chosen, Map<Integer, Visit> sequels) {
        return new Particulars(
                having(Fate.LEFT_AT_UNKNOWN_TIME, visits, chosen),
                having(Fate.SERVED_FOR_UNKNOWN_TIME, visits, chosen),
                classes.column(chosen, visits::customerClass),
                servers.column(chosen, visits::server),
                sequels);
    }

    /** Hands over each group and lets go of it, so that a long log is not in memory twice. */
    void drain(Consumer<Visits> taker) {
        for (Iterator<Visits> each = groups.values().iterator(); each.hasNext(); each.remove()) {
            taker.accept(each.next());
        }
    }

    private static BitSet having(Fate fate, Visits visits, int[] chosen) {
        BitSet those = new BitSet();
        IntStream.range(0, chosen.length)
                .filter(i -> visits.fate(chosen[i]) == fate)
                .forEach(those::set);
        return those;
    }

    private Visits visitsOf(GroupKey group) {
        return groups.computeIfAbsent(group, unused -> {
            Require.that(
                    groups.size() < MOST_GROUPS,
                    Setting.GROUP,
                    "there are more than the limit of " + Text.count(MOST_GROUPS) + " groups");
            return new Visits();
        });
    }
}
