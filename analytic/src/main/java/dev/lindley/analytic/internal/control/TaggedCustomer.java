package dev.lindley.analytic.internal.control;

import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.Steps;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.markov.Walk;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stay or the wait of one customer at a controlled single server, which depends on those who come later. In the
 * coordinates (ahead, behind, level) its chain has no cycles, and once enough are behind, the top level holds to the end.
 * The moments therefore take one pass, with no iteration and no truncation of those behind.
 */
final class TaggedCustomer {
    /** The probability of finding more ahead than the chain holds. */
    private static final double TRUNCATION = 1e-17;

    private final ControlLevels levels;
    /** The fewest ahead with which the clock still runs: 0 for the stay, 1 for the wait. */
    private final int front;
    /** With this many behind, the top level holds for good. */
    private final int crowd;

    private final int mostAhead;
    /** By level after the arrival, then number ahead. */
    private final double[][] initial;

    /** @param scale turns the time-stationary probabilities into those of an admitted customer */
    TaggedCustomer(ControlLevels levels, double[][] probabilities, double hazard, double scale, boolean waitOnly) {
        this.levels = levels;
        front = waitOnly ? 1 : 0;
        crowd = levels.most(levels.top - 1);
        int edge = probabilities[0].length - 1;
        double atEdge = probabilities[levels.top][edge];
        mostAhead = hazard == 1
                ? edge - 1
                : Limits.states(edge + Math.max(0, Math.log(TRUNCATION * hazard / atEdge) / Math.log1p(-hazard)));
        Limits.operations(20.0 * crowd * ((double) mostAhead + crowd * levels.top));
        initial = new double[levels.top + 1][mostAhead + 2];
        for (int k = 0; k <= levels.top; k++) {
            double p = 0;
            for (int n = levels.least(k); n <= Math.min(mostAhead, levels.most(k)); n++) {
                p = n <= edge ? probabilities[k][n] : p * (1 - hazard);
                initial[levels.afterArrival(n, k)][n] += n >= front ? scale * p : 0;
            }
        }
    }

    Uniformized time() {
        double rate = levels.arrivalRate
                + IntStream.rangeClosed(0, levels.top)
                        .mapToDouble(levels::speed)
                        .max()
                        .orElseThrow();
        return new Uniformized(rate, () -> new Steps(new Progress(rate)), this::moments);
    }

    private int firstAhead(int level, int behind) {
        return Math.max(front, levels.least(level) - behind - 1);
    }

    private int lastAhead(int level, int behind) {
        return level == levels.top && behind == crowd
                ? mostAhead
                : Math.min(mostAhead, levels.most(level) - behind - 1);
    }

    private boolean admits(int ahead, int behind) {
        return behind < crowd && ahead + behind + 1 < levels.most(levels.top);
    }

    /** From the most behind to none: m₁ = (1 + Σ rate·m₁′) / total rate, and m₂ = (2m₁ + Σ rate·m₂′) / total rate. */
    private Moments moments() {
        int top = levels.top;
        double[][] first = new double[top + 1][mostAhead + 2];
        double[][] second = new double[top + 1][mostAhead + 2];
        for (int behind = crowd; behind >= 0; behind--) {
            // Ascending levels read the next level's row for one more behind, and the lower levels' for this many.
            for (int k = 0; k <= top; k++) {
                int from = firstAhead(k, behind);
                int to = lastAhead(k, behind);
                if (from > to) {
                    continue;
                }
                int lower = levels.afterDeparture(from + behind + 1, k);
                double m1 = from > front ? first[lower][from - 1] : 0;
                double m2 = from > front ? second[lower][from - 1] : 0;
                double speed = levels.speed(k);
                double dwell = 1 / (speed + levels.arrivalRate);
                double served = speed * dwell;
                double joined = levels.arrivalRate * dwell;
                double[] row1 = first[k];
                double[] row2 = second[k];
                for (int ahead = from; ahead < to && behind < crowd; ahead++) {
                    m1 = dwell + joined * row1[ahead] + served * m1;
                    m2 = 2 * dwell * m1 + joined * row2[ahead] + served * m2;
                    row1[ahead] = m1;
                    row2[ahead] = m2;
                }
                for (int ahead = behind < crowd ? to : from; ahead <= to; ahead++) {
                    boolean open = admits(ahead, behind);
                    int higher = open ? levels.afterArrival(ahead + behind + 1, k) : k;
                    m1 = open ? dwell + joined * first[higher][ahead] + served * m1 : 1 / speed + m1;
                    m2 = open ? 2 * dwell * m1 + joined * second[higher][ahead] + served * m2 : 2 * m1 / speed + m2;
                    row1[ahead] = m1;
                    row2[ahead] = m2;
                }
            }
        }
        return Moments.raw(weigh(first), weigh(second));
    }

    private double weigh(double[][] values) {
        double sum = 0;
        for (int k = 0; k <= levels.top; k++) {
            for (int ahead = front; ahead <= mostAhead; ahead++) {
                sum += initial[k][ahead] * values[k][ahead];
            }
        }
        return sum;
    }

    /** The uniformized chain. Only the rows of "behind" that hold any probability to speak of are kept and moved. */
    private final class Progress implements Walk {
        private static final double DUST = 1e-19;

        private final double rate;
        private final double dust;
        /** By number behind, level and number ahead. */
        private final Map<Integer, double[][]> rows = new HashMap<>();

        private int leastBehind;
        private int mostBehind;
        private double mass;
        private double work;

        Progress(double rate) {
            this.rate = rate;
            rows.put(0, Arrays.stream(initial).map(double[]::clone).toArray(double[][]::new));
            mass = massOf(0);
            dust = DUST * mass;
        }

        @Override
        public double mass() {
            return mass;
        }

        @Override
        public double work() {
            return work;
        }

        @Override
        public double step() {
            double absorbed = 0;
            work = 0;
            for (int behind = mostBehind; behind >= leastBehind; behind--) {
                for (int k = 0; k <= levels.top; k++) {
                    absorbed += move(behind, k);
                }
            }
            mostBehind = Math.min(crowd, mostBehind + 1);
            while (mostBehind > leastBehind && massOf(mostBehind) < dust) {
                rows.remove(mostBehind--);
            }
            while (leastBehind < mostBehind && massOf(leastBehind) < dust) {
                rows.remove(leastBehind++);
            }
            mass = mass - absorbed > 1e-3
                    ? mass - absorbed
                    : IntStream.rangeClosed(leastBehind, mostBehind)
                            .mapToDouble(this::massOf)
                            .sum();
            mass = mass < dust ? 0 : mass;
            return absorbed;
        }

        /** Moves one row in place. The rows that it feeds have already been moved. */
        private double move(int behind, int k) {
            int from = firstAhead(k, behind);
            int to = lastAhead(k, behind);
            if (from > to) {
                return 0;
            }
            double[][] here = row(behind);
            double[] p = here[k];
            double joins = behind < crowd ? levels.arrivalRate / rate : 0;
            double served = levels.speed(k) / rate;
            double stays = Math.max(0, 1 - joins - served);
            double leaving = served * p[from];
            double blocked = admits(to, behind) ? 0 : joins * p[to];
            if (behind < crowd) {
                double[] next = row(behind + 1)[k];
                for (int ahead = from; ahead < to; ahead++) {
                    next[ahead] += joins * p[ahead];
                }
                if (admits(to, behind)) {
                    row(behind + 1)[levels.afterArrival(to + behind + 1, k)][to] += joins * p[to];
                }
            }
            for (int ahead = from; ahead < to; ahead++) {
                p[ahead] = stays * p[ahead] + served * p[ahead + 1];
            }
            p[to] = stays * p[to] + blocked;
            work += 3.0 * (to - from + 1);
            if (from == front) {
                return leaving;
            }
            here[levels.afterDeparture(from + behind + 1, k)][from - 1] += leaving;
            return 0;
        }

        private double[][] row(int behind) {
            return rows.computeIfAbsent(behind, b -> {
                Limits.states((rows.size() + 1.0) * (mostAhead + (double) crowd * levels.top));
                return IntStream.rangeClosed(0, levels.top)
                        .mapToObj(k -> new double[Math.max(0, lastAhead(k, b) + 1)])
                        .toArray(double[][]::new);
            });
        }

        private double massOf(int behind) {
            double sum = 0;
            for (double[] level : row(behind)) {
                for (double p : level) {
                    sum += p;
                }
            }
            return sum;
        }
    }
}
