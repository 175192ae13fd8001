package dev.lindley.study.log;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The evidence that instants which look like numbers spell times in one way. Two fifths of all numbers end in 60 to 99, and
 * no time does.
 */
final class DigitEvidence {
    /** The chance of plain numbers looking so much like times, below which they are read as times, and below which it is said. */
    private static final double CONVINCING = 1e-3;

    private static final double SUSPICIOUS = 0.05;
    private static final double SUSPICIOUS_BY_DAY = 0.4;
    private static final long MORNING = 6;
    private static final int WITNESSES_PER_SLIP = 5;
    private static final int MOST_KEPT = 500;

    private final DigitClock clock;
    private final Set<Long> firsts = new HashSet<>();
    private final Set<Long> tens = new HashSet<>();
    private long least = Long.MAX_VALUE;
    private long most;
    private long lattice;
    private long possible;
    private long impossible;
    private String example = "";
    private boolean padded;

    DigitEvidence(DigitClock clock) {
        this.clock = clock;
    }

    DigitClock clock() {
        return clock;
    }

    /** @param isFirst whether it is the first instant of its row; the others follow from it too closely to count in full */
    void see(String cell, double number, boolean isFirst) {
        long code = Double.isNaN(number) ? -1 : clock.code(number);
        if (clock.value(code) == null) {
            impossible += number == 0 ? 0 : 1;
            return;
        }
        possible++;
        if (code == 0) {
            return;
        }
        example = example.isEmpty() ? cell : example;
        padded |= cell.startsWith("0") && code >= clock.perHour() && code < 10L * clock.perHour();
        least = Math.min(least, code);
        most = Math.max(most, code);
        lattice = ArithmeticUtils.gcd(lattice, code);
        if (tens.size() < MOST_KEPT) {
            tens.add(code / 10);
        }
        if (isFirst && firsts.size() < MOST_KEPT) {
            firsts.add(code);
        }
    }

    /** A slip of the pen in fifty cells does not refute it. */
    boolean isPossible() {
        return most > 0 && 50 * impossible <= possible;
    }

    /** Whether more rows could change the verdict. */
    boolean isInDoubt() {
        return isPossible() && clock != DigitClock.WITH_DATE && firsts.size() < MOST_KEPT && possible < 100 * MOST_KEPT;
    }

    /** Nobody pads a plain number to 0958. */
    boolean isCertain() {
        return isPossible() && (padded || clock == DigitClock.WITH_DATE);
    }

    /** One quiet spell could pass for one skip from 59 to 00, so it takes several. */
    boolean isConvincing() {
        long hours = most / clock.perHour() - least / clock.perHour();
        return isPossible() && hours >= (least >= clock.perHour() ? 2 : 6) && chance() < CONVINCING;
    }

    /** Few logs of plain numbers begin as late as a working day would, so that takes less. */
    boolean isSuspicious() {
        return isPossible() && chance() < (least >= MORNING * clock.perHour() ? SUSPICIOUS_BY_DAY : SUSPICIOUS);
    }

    String example() {
        return example;
    }

    /** That as many plain numbers, over the same range and in the same steps, would all be times. */
    private double chance() {
        long permitted = LongStream.iterate(least, code -> code <= most, code -> code + lattice)
                .filter(code -> clock.value(code) != null)
                .count();
        double share = (double) permitted / (double) ((most - least) / lattice + 1);
        // The least and the most set the range, so they prove nothing.
        int witnesses = Math.max(firsts.size(), tens.size()) - 2;
        return Math.pow(share, (double) (witnesses - WITNESSES_PER_SLIP * impossible));
    }
}
