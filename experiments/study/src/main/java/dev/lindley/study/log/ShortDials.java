package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Puts the visits of a clock that comes round in less than a day at their true times. They are still in the order of their rows. */
final class ShortDials {
    private static final Dial HALF = Dial.HALF_DAY;

    /** A day that opens before six by the dial opens in the afternoon. */
    private static final double EARLIEST_MORNING = 6 * 3600;

    /** A step shorter than this is no night. */
    private static final double LONGEST_STEP = 3 * 3600;

    private static final double LONG_DAY = 11 * 3600;
    private static final double SHORTEST_PAUSE = 1800;

    private ShortDials() {}

    static void place(Visits visits, Dial dial, RowAccount account) {
        switch (dial) {
            case DAY -> {}
            case HALF_DAY -> placeHalfDays(visits);
            case HOUR -> placeHours(visits, account);
        }
    }

    private static void placeHours(Visits visits, RowAccount account) {
        long falls =
                IntStream.range(1, visits.size()).filter(i -> visits.gap(i) < 0).count();
        boolean isShuffled = falls > 1 + visits.size() / 10;
        if (isShuffled) {
            return;
        }
        double shift = 0;
        for (int i = 1; i < visits.size(); i++) {
            if (Dial.HOUR.cameRound(visits.arrival(i - 1), visits.arrival(i) + shift)) {
                shift += Dial.HOUR.seconds();
                account.warn(
                        "the stopwatch starts over, which was taken as the end of an hour; if those are separate runs, name their column with "
                                + Setting.GROUP);
            }
            visits.shift(i, shift);
        }
    }

    /** A day opens after the longest pause on the dial. One too long to leave a pause must have its rows in order. */
    private static void placeHalfDays(Visits visits) {
        OptionalDouble opening = opening(visits);
        for (int first = 0, i = 1; i <= visits.size(); i++) {
            if (i == visits.size() || midnight(visits.arrival(i)) != midnight(visits.arrival(first))) {
                if (!placeLongDay(visits, first, i)) {
                    placeAfter(opening.orElseThrow(ShortDials::noOpening), visits, first, i);
                }
                first = i;
            }
        }
    }

    private static OptionalDouble opening(Visits visits) {
        double[] positions = visits.arrivals().map(HALF::position).sorted().toArray();
        double longest = positions[0] + HALF.seconds() - positions[positions.length - 1];
        double opening = positions[0];
        for (int i = 1; i < positions.length; i++) {
            if (positions[i] - positions[i - 1] > longest) {
                longest = positions[i] - positions[i - 1];
                opening = positions[i];
            }
        }
        return longest >= SHORTEST_PAUSE ? OptionalDouble.of(opening) : OptionalDouble.empty();
    }

    private static void placeAfter(double opening, Visits visits, int first, int end) {
        double opens = opening < EARLIEST_MORNING ? opening + HALF.seconds() : opening;
        for (int i = first; i < end; i++) {
            double arrival = visits.arrival(i);
            visits.shift(i, midnight(arrival) + opens + HALF.position(arrival - opening) - arrival);
        }
    }

    /** Follows the rows step by step, forwards or backwards, if they go most of the way round without a break. */
    private static boolean placeLongDay(Visits visits, int first, int end) {
        double[] travelled = new double[end - first];
        for (int i = first + 1; i < end; i++) {
            double step = HALF.step(visits.arrival(i - 1), visits.arrival(i));
            if (Math.abs(step) >= LONGEST_STEP) {
                return false;
            }
            travelled[i - first] = travelled[i - first - 1] + step;
        }
        DoubleSummaryStatistics range = Arrays.stream(travelled).summaryStatistics();
        if (range.getMax() - range.getMin() < LONG_DAY) {
            return false;
        }
        double origin = midnight(visits.arrival(first))
                + HALF.position(visits.arrival(first) + range.getMin())
                - range.getMin();
        for (int i = first; i < end; i++) {
            visits.shift(i, origin + travelled[i - first] - visits.arrival(i));
        }
        return true;
    }

    private static double midnight(double time) {
        return time - Dial.DAY.position(time);
    }

    private static BadInputException noOpening() {
        return new BadInputException(
                "the twelve-hour clock shows every hour, and the rows are not in order, so morning cannot be told from evening; sort them, or add AM and PM");
    }
}
