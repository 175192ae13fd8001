package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Numbers the names in a column, such as those of classes or servers, so that a row needs only two bytes for one. */
final class Labels {
    /** The number of the empty name. */
    static final short NONE = 0;

    private final Setting setting;
    private final int most;
    private final List<String> names = new ArrayList<>(List.of(""));
    private final Map<String, Short> numbers = new HashMap<>(Map.of("", NONE));

    /** The names of some rows. Beyond its end they are empty. */
    static final class Column {
        static final Column NONE = new Column(List.of(), new short[0]);

        private final List<String> names;
        private final short[] numbers;

        private Column(List<String> names, short[] numbers) {
            this.names = names;
            this.numbers = numbers;
        }

        String name(int row) {
            return row < numbers.length ? names.get(numbers[row]) : "";
        }
    }

    Labels(Setting setting, int most) {
        this.setting = setting;
        this.most = most;
    }

    /** Names that differ only in letter case are one, under its first spelling. */
    short number(String name) {
        return numbers.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> {
            Require.that(
                    names.size() <= most,
                    setting,
                    "the column has more than the limit of " + Text.count(most) + " names");
            names.add(name);
            return (short) (names.size() - 1);
        });
    }

    /** The rows at these positions, whose numbers a function gives. */
    Column column(int[] rows, IntUnaryOperator number) {
        short[] picked = new short[names.size() > 1 ? rows.length : 0];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = (short) number.applyAsInt(rows[i]);
        }
        return new Column(names, picked);
    }
}
