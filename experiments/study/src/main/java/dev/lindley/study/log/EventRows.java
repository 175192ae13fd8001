package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A log with a row for each event. The events of one case make a visit, in whatever order their rows come. */
final class EventRows implements Shape {
    private final Layout layout;
    private final CellReader cells;
    private final RowFilter filter;
    private final EventWords words;
    private final Roles stages;
    private final VisitReader visits;
    private final RowAccount account;
    private final WordCounts unknown = new WordCounts();
    private final Map<CaseKey, Case> open = new LinkedHashMap<>();
    private boolean sawRepeats;

    /** Tickets may be numbered afresh each day, which a visit that is whole by then does not mind. */
    private record CaseKey(int sheet, String group, String name) {}

    /** The events so far, with their times counted from the date of the first. */
    private static final class Case {
        private Tags tags;
        private double arrival = Double.NaN;
        private double start = Double.NaN;
        private double end = Double.NaN;
        private Optional<Ending> ending = Optional.empty();

        Case(Tags first) {
            tags = new Tags(first.sheet(), first.group(), first.midnight(), "", "", 0);
        }

        boolean has(Role stage) {
            return !Double.isNaN(stage == Role.ARRIVAL ? arrival : stage == Role.START ? start : end);
        }

        void add(EventWords.Event event, double time, Tags row) {
            double since = time + (row.midnight() - tags.midnight());
            if (event.stage() == Role.ARRIVAL) {
                arrival = since;
            } else if (event.stage() == Role.START) {
                start = since;
            } else {
                end = since;
                ending = event.ending();
            }
            tags = tags.and(row);
        }
    }

    /** @param stages those that any of the log's events names */
    EventRows(
            Layout layout,
            Set<Role> stages,
            CellReader cells,
            RowFilter filter,
            VisitGroups groups,
            LogOptions options,
            RowAccount account) {
        Require.that(
                !stages.isEmpty(),
                Setting.EVENT,
                "none of its words is known; say which mean what with " + Setting.ARRIVAL + ", " + Setting.START
                        + " and " + Setting.END);
        this.layout = layout;
        this.stages = Roles.of(stages);
        this.cells = cells;
        this.filter = filter;
        this.account = account;
        words = new EventWords(options);
        visits = new VisitReader(this.stages, cells, groups, account);
    }

    /** Reads as far as it takes to meet all three stages. A departure without service is no sign that services end. */
    static Set<Role> stagesIn(LogTable table, Layout layout, LogOptions options) {
        EventWords words = new EventWords(options);
        Set<Role> stages = EnumSet.noneOf(Role.class);
        table.scan((sheet, row, isData) -> {
            words.read(layout.cell(row, Role.EVENT))
                    .filter(event -> isData
                            && event.ending()
                                    .filter(ending -> ending != Ending.SERVED)
                                    .isEmpty())
                    .ifPresent(event -> stages.add(event.stage()));
            return stages.size() < 3;
        });
        return stages;
    }

    @Override
    public void read(int sheet, Rows.Row row) throws UnreadableRow {
        if (!filter.admits(row)) {
            return;
        }
        String word = layout.cell(row, Role.EVENT);
        Optional<EventWords.Event> event = words.read(word);
        if (event.isEmpty()) {
            unknown.add(word);
            account.leaveOut("an event of another kind", 1);
            return;
        }
        double time = cells.instant(row, Role.TIME);
        String name = cells.name(row, Role.CASE);
        if (Double.isNaN(time) || name.isEmpty()) {
            account.drop("an event with no " + (name.isEmpty() ? "case" : "time"), 1);
            return;
        }
        Tags tags = Tags.of(sheet, row, layout, cells);
        add(new CaseKey(sheet, tags.group(), name), event.get(), time, tags);
    }

    @Override
    public void finish() {
        open.values().forEach(this::close);
        open.clear();
        words.report(account);
        if (!unknown.isEmpty()) {
            account.warn("some events were left out: " + unknown + "; say what they mean with " + Setting.ARRIVAL + ", "
                    + Setting.START + ", " + Setting.END + " or " + Setting.ABANDONED);
        }
        if (sawRepeats) {
            account.warn(
                    "some cases have the same event twice, which was taken as a new visit; if they pass several stations, choose one with "
                            + Setting.WHERE);
        }
    }

    @Override
    public Roles roles() {
        return stages;
    }

    private void add(CaseKey key, EventWords.Event event, double time, Tags tags) {
        Case visit = open.get(key);
        if (visit != null && visit.has(event.stage())) {
            sawRepeats |= event.stage() != Role.ARRIVAL || !visit.has(Role.END);
            close(requireNonNull(open.remove(key)));
        }
        visit = open.computeIfAbsent(key, unused -> new Case(tags));
        visit.add(event, time, tags);
        if (stages.all().stream().allMatch(visit::has) && stages.has(Role.END)) {
            close(requireNonNull(open.remove(key)));
        }
    }

    private void close(Case visit) {
        if (filter.hasConditions() && stages.has(Role.ARRIVAL) && !visit.has(Role.ARRIVAL)) {
            account.leaveOut("of a case whose arrival was not asked for", visit.tags.rows());
            return;
        }
        visits.read(
                new RowTimes(visit.arrival, visit.start, visit.end, Double.NaN, Double.NaN), visit.ending, visit.tags);
    }
}
