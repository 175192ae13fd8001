package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers from a log's instants what kind of clock wrote them, then decides, and says what it assumed. */
final class ClockEvidence {
    private static final int HALF_DAY = 720;
    private static final int FEWEST_MINUTES = 4;
    private static final int HOUR = 60;

    /** Hardly a log of clock times begins before this hour, and nearly every stopwatch does before this minute. */
    private static final int SMALL_HOURS = 5;

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final Notation notation;
    private final Set<Reading> given;
    private final List<DigitEvidence> digits;

    /** The minutes from 1:00 that were seen, while a twelve-hour clock is possible. */
    private final BitSet minutes = new BitSet();

    private boolean needsTwentyFourHours;
    private boolean wentFromTwelveToOne;
    private int lastMinute = -1;
    private boolean sawOtherThanTwoFields;
    private boolean sawFraction;
    private int earliestField = Integer.MAX_VALUE;
    private String twoFields = "";

    ClockEvidence(Notation notation, Set<Reading> given) {
        this.notation = notation;
        this.given = given;
        boolean settled = notation.readsDigitsAsTimes()
                || given.contains(Reading.PLAIN_NUMBERS)
                || Epoch.among(given).isPresent();
        digits = settled
                ? List.of()
                : Stream.of(DigitClock.values()).map(DigitEvidence::new).toList();
    }

    /** Shows it a cell that is not missing. */
    void see(String cell, boolean isFirstOfRow) {
        double number = notation.number(cell);
        if (!Double.isNaN(number)) {
            digits.forEach(evidence -> evidence.see(cell, number, isFirstOfRow));
            DigitClock clock = DigitClock.among(given)
                    .orElse(
                            number == Math.rint(number) && number > 24
                                    ? DigitClock.HHMM
                                    : DigitClock.HOURS_DOT_MINUTES);
            Notation.Value time = clock.read(number);
            seeMinute(time == null ? Integer.MAX_VALUE : (int) (time.amount() / 60));
            sawOtherThanTwoFields = true;
            return;
        }
        ClockTime.endOf(cell)
                .or(() -> ClockTime.withoutColon(cell))
                .filter(ClockTime::isPossible)
                .ifPresent(this::see);
    }

    /** Whether a later row could still change what it decides. */
    boolean isInDoubt() {
        return digits.stream().anyMatch(DigitEvidence::isInDoubt) || (!needsTwentyFourHours && !minutes.isEmpty());
    }

    /** Settles the notation's digits, and gives the dial of the clock. */
    Dial decide(boolean hasDates, RowAccount account) {
        decideDigits(account);
        boolean onlyTwoFields = !twoFields.isEmpty() && !sawOtherThanTwoFields;
        if (given.contains(Reading.MINUTES_SECONDS) || sawFraction) {
            return onlyTwoFields ? Dial.HOUR : Dial.DAY;
        }
        if (given.contains(Reading.TWELVE_HOUR)) {
            return Dial.HALF_DAY;
        }
        if (!given.contains(Reading.TWENTY_FOUR_HOUR) && looksLikeTwelveHours()) {
            account.warn("the clock has no AM or PM and runs from 12 to 1, so it was read as a twelve-hour one; "
                    + Readings.either(Reading.TWELVE_HOUR, Reading.TWENTY_FOUR_HOUR) + " settles it");
            return Dial.HALF_DAY;
        }
        if (onlyTwoFields
                && !hasDates
                && !given.contains(Reading.HOURS_MINUTES)
                && !given.contains(Reading.TWENTY_FOUR_HOUR)) {
            Consumer<String> say = earliestField < SMALL_HOURS ? account::warn : account::note;
            say.accept("times such as " + twoFields + " were read as hours and minutes; for a stopwatch give "
                    + Setting.READ_AS + " " + Reading.MINUTES_SECONDS.label());
        }
        return Dial.DAY;
    }

    private void see(ClockTime time) {
        if (time.seconds() == 0) {
            return;
        }
        // A stamp such as 2026-03-16 01:05 is ISO 8601, whose clock has 24 hours.
        boolean isIso =
                time.text().startsWith("0") && ISO_DATE.matcher(time.before()).matches();
        boolean bare = time.half() == ClockTime.Half.UNSAID && time.offset().isEmpty() && !isIso;
        seeMinute(bare ? HOUR * time.first() + time.second() : Integer.MAX_VALUE);
        if (time.hasTwoBareFields()) {
            sawFraction |= time.fraction().isPresent();
            twoFields = twoFields.isEmpty() ? time.text() : twoFields;
            earliestField = Math.min(earliestField, time.first());
        } else {
            sawOtherThanTwoFields = true;
        }
    }

    private void seeMinute(int ofDay) {
        int fromOne = ofDay - HOUR;
        if (fromOne >= 0 && fromOne < HALF_DAY) {
            minutes.set(fromOne);
            wentFromTwelveToOne |= lastMinute >= 0 && Math.abs(lastMinute - fromOne) > HALF_DAY - HOUR;
            lastMinute = fromOne;
        } else {
            needsTwentyFourHours |= ofDay != 0;
        }
    }

    /** Its hours are all from 1 to 12, and they pass from 12 to 1, or hang together far better if they do. */
    private boolean looksLikeTwelveHours() {
        boolean isClock = notation.readsDigitsAsTimes()
                || digits.stream().allMatch(evidence -> evidence.example().isEmpty());
        if (!isClock || needsTwentyFourHours || minutes.cardinality() < FEWEST_MINUTES) {
            return false;
        }
        int[] seen = minutes.stream().toArray();
        int overOne = seen[0] + HALF_DAY - seen[seen.length - 1];
        int longestPause = IntStream.range(1, seen.length)
                .map(i -> seen[i] - seen[i - 1])
                .max()
                .orElseThrow();
        return wentFromTwelveToOne || (longestPause > overOne && longestPause >= 2 * HOUR);
    }

    private void decideDigits(RowAccount account) {
        Optional<DigitEvidence> sure = digits.stream()
                .filter(evidence -> evidence.isCertain() || evidence.isConvincing())
                .findFirst();
        if (sure.isPresent()) {
            DigitEvidence evidence = sure.get();
            notation.readDigitsAs(evidence.clock());
            Consumer<String> say = evidence.isCertain() ? account::note : account::warn;
            say.accept("times such as " + evidence.example() + " were read as "
                    + evidence.clock().description()
                    + evidence.clock()
                            .reading()
                            .map(reading -> " (" + reading.label() + ")")
                            .orElse("") + "; "
                    + Setting.READ_AS + " " + Reading.PLAIN_NUMBERS.label() + " takes them as numbers");
            return;
        }
        digits.stream()
                .filter(DigitEvidence::isSuspicious)
                .findFirst()
                .ifPresent(evidence -> account.warn(
                        "times such as " + evidence.example() + " were read as plain numbers, but could be "
                                + evidence.clock().description() + "; say which with "
                                + Readings.either(evidence.clock().reading().orElseThrow(), Reading.PLAIN_NUMBERS)));
    }
}
