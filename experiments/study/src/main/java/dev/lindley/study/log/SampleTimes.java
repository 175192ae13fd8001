package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The times in a log's first rows, by role: clock times in seconds, numbers as they stand, and NaN where there is none. */
final class SampleTimes {
    static final int FEWEST_WITNESSES = 3;

    private final Layout layout;
    private final TableHead table;
    private final Notation notation;
    private final Optional<Epoch> epoch;
    private final Map<Role, TwoFields> forms;

    SampleTimes(Layout layout, Notation notation, LogOptions options) {
        this.layout = layout;
        this.table = layout.table();
        this.notation = notation;
        epoch = Epoch.among(options.readings());
        forms = layout.forms(options);
    }

    boolean hasClock() {
        return layout.has(firstInstant())
                && !isNumeric(firstInstant())
                && !table.isEmpty(requireNonNull(layout.columns().get(firstInstant())));
    }

    Role firstInstant() {
        return Role.STAGES.stream().filter(layout::has).findFirst().orElse(Role.TIME);
    }

    boolean isNumeric(Role role) {
        boolean spellsTimes =
                role.isInstant() ? notation.readsDigitsAsTimes() || epoch.isPresent() : forms.containsKey(role);
        return layout.has(role)
                && !spellsTimes
                && table.holdsNumbers(requireNonNull(layout.columns().get(role)));
    }

    /** The seconds in which the clock moves. */
    double tick() {
        return Arrays.stream(amounts(firstInstant())).noneMatch(time -> time % 60 > 0) ? 60 : 1;
    }

    /** NaN where either did not happen, or the clock came round between them. */
    double[] span(Role from, Role to) {
        double[] earlier = amounts(from);
        double[] later = amounts(to);
        return IntStream.range(0, later.length)
                .mapToDouble(i -> earlier[i] > 0 && later[i] >= earlier[i] ? later[i] - earlier[i] : Double.NaN)
                .toArray();
    }

    double[] amounts(Role role) {
        return table.firstRows().stream()
                .mapToDouble(row -> amount(layout.cell(row, role), role))
                .toArray();
    }

    private double amount(String cell, Role role) {
        Optional<Notation.Value> value = Optional.ofNullable(forms.get(role))
                .map(form -> form.read(cell))
                .or(() -> Optional.ofNullable(notation.read(cell, role.isDuration())));
        return value.map(read -> read.isNumber() && role.isInstant() && epoch.isPresent()
                        ? epoch.get().seconds(read.amount())
                        : read.amount())
                .orElse(Double.NaN);
    }

    static double[] sum(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] + other[i])
                .toArray();
    }

    /** NaN if too few rows have both. */
    static double ratio(double[] one, double[] other, double quantile) {
        double[] ratios = IntStream.range(0, one.length)
                .filter(i -> one[i] > 0 && other[i] > 0)
                .mapToDouble(i -> one[i] / other[i])
                .sorted()
                .toArray();
        return ratios.length < FEWEST_WITNESSES ? Double.NaN : ratios[(int) (quantile * ratios.length)];
    }
}
