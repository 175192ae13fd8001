package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Settles the visits that have no end and do not say why. Near the end of a log those customers are still there. If others
 * came later and the log went on far longer than anyone is seen to wait or to be served, they are not.
 */
final class LooseEnds {
    private static final int TIMES_THE_LONGEST = 3;
    private static final int FEWEST_TO_COMPARE = 5;

    private final Visits visits;
    private final RowAccount account;
    private final int[] loose;
    private final double lastTime;

    /** The visits must be in order of arrival. */
    LooseEnds(Visits visits, RowAccount account) {
        this.visits = visits;
        this.account = account;
        loose = all().filter(i -> visits.fate(i) == Fate.UNEXPLAINED).toArray();
        lastTime = loose.length == 0 ? 0 : visits.arrival(visits.size() - 1);
    }

    /** Those who never started, and whom a later arrival overtook, have left. */
    void settleUnanswered() {
        int[] unstarted =
                Arrays.stream(loose).filter(i -> Double.isNaN(visits.start(i))).toArray();
        if (unstarted.length == 0) {
            return;
        }
        int lastStarted =
                all().filter(i -> !Double.isNaN(visits.start(i))).max().orElse(-1);
        double longestWait = longest(i -> visits.start(i) - visits.arrival(i));
        int first = unstarted[0];
        if (first < lastStarted
                && visits.arrival(lastStarted) - visits.arrival(first) > TIMES_THE_LONGEST * longestWait) {
            Arrays.stream(unstarted).filter(i -> i < lastStarted).forEach(i -> {
                visits.keepArrivalAlone(i, Fate.LEFT_AT_UNKNOWN_TIME);
                account.mend(
                        "had no start and no end though later customers were served, taken as having left unserved");
            });
            account.warn("customers with no start and no end were taken to have abandoned, after an unknown time; "
                    + Setting.OUTCOME + " names a column that says what became of them");
        }
    }

    /**
     * Those who started long ago were served, and the log has lost the end.
     *
     * @param isCut whether the user said when the observation ended, and so that these were still there
     */
    void settleUnfinished(boolean isCut, boolean hasStarts) {
        IntToDoubleFunction since = hasStarts ? visits::start : visits::arrival;
        IntToDoubleFunction elapsed =
                i -> visits.fate(i) == Fate.UNEXPLAINED ? lastTime - since.applyAsDouble(i) : Double.NaN;
        if (loose.length == 0) {
            return;
        }
        double longest =
                longest(i -> visits.fate(i) == Fate.SERVED ? visits.end(i) - since.applyAsDouble(i) : Double.NaN);
        if (Arrays.stream(loose).noneMatch(i -> elapsed.applyAsDouble(i) > TIMES_THE_LONGEST * longest)) {
            return;
        }
        if (isCut) {
            account.warn(
                    "some customers with no end have been in service far longer than any who finished; if the log has lost their ends, leave "
                            + Setting.UNTIL + " out, or drop them with " + Setting.WHERE);
            return;
        }
        Arrays.stream(loose).filter(i -> elapsed.applyAsDouble(i) > longest).forEach(i -> {
            visits.keepArrivalAlone(i, Fate.SERVED_FOR_UNKNOWN_TIME);
            account.mend(
                    "had no end long before the log's, which counts as an arrival but says nothing of the service");
        });
        account.warn("some services have no end though the log goes on long after, so they were taken as lost; with "
                + Setting.UNTIL + " they count as still going on");
    }

    /** Infinite if too few visits have such a duration. */
    private double longest(IntToDoubleFunction duration) {
        DoubleSummaryStatistics seen =
                all().mapToDouble(duration).filter(Double::isFinite).summaryStatistics();
        return seen.getCount() < FEWEST_TO_COMPARE ? Double.POSITIVE_INFINITY : seen.getMax();
    }

    private IntStream all() {
        return IntStream.range(0, visits.size());
    }
}
