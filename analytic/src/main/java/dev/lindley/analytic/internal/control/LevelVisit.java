package dev.lindley.analytic.internal.control;

import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.NoAnswerException;
import java.util.HashMap;
import java.util.Map;

/** One stay at a level of control: the time to leave its range of numbers, from where the flows into it land. */
final class LevelVisit {
    private final ControlledChain stationary;
    private final ControlLevels levels;
    private final int level;

    LevelVisit(ControlledChain stationary, int level) {
        this.stationary = stationary;
        this.level = level;
        levels = stationary.levels;
    }

    /** Whether it is a visit to the top level with unlimited room, during which every server is busy. */
    boolean isSumOfBusyPeriods(int servers) {
        return isUnbounded() && levels.least(level) >= servers;
    }

    /** Those of u − l + 2 busy periods of an M/M/1 queue (Rao, section 3.2). */
    Moments momentsOfBusyPeriods() {
        double periods = levels.most(level - 1) - levels.least(level) + 2.0;
        double service = levels.deaths(stationary.edge, level);
        double drift = service - levels.arrivalRate;
        return new Moments(periods / drift, Math.sqrt(periods * (service + levels.arrivalRate) / Math.pow(drift, 3)));
    }

    PhaseLaw time() {
        int least = levels.least(level);
        int most = mostPresent();
        Chain chain = new Chain(most - least + 1);
        for (int n = least; n <= most; n++) {
            if (n < most) {
                chain.rate(n - least, n + 1 - least, levels.arrivalRate);
            } else if (level < levels.top) {
                chain.exit(n - least, levels.arrivalRate);
            }
            if (n > least) {
                chain.rate(n - least, n - 1 - least, levels.deaths(n, level));
            } else {
                chain.exit(0, levels.deaths(n, level));
            }
        }
        double[] initial = new double[chain.states()];
        entries().forEach((n, probability) -> initial[n - least] = probability);
        return new PhaseLaw(initial, chain);
    }

    private boolean isUnbounded() {
        return level == levels.top && stationary.hazard < 1;
    }

    /** Unlimited room is cut where the geometric tail has fallen by e⁻⁴⁵. */
    private int mostPresent() {
        if (isUnbounded()) {
            return (int) Math.min(Limits.STATES + 1, stationary.edge + 45 / -Math.log1p(-stationary.hazard));
        }
        return level == levels.top ? stationary.edge : levels.most(level);
    }

    /** The probability that a visit begins with each number present. */
    private Map<Integer, Double> entries() {
        Map<Integer, Double> flows = new HashMap<>();
        if (level > 0) {
            flows.put(levels.most(level - 1) + 1, stationary.ascent(level - 1));
        }
        for (int above = level + 1; above <= levels.top; above++) {
            if (levels.afterDeparture(levels.least(above), above) == level) {
                flows.merge(levels.least(above) - 1, stationary.descent(above), Double::sum);
            }
        }
        double total = flows.values().stream().mapToDouble(flow -> flow).sum();
        boolean oneWayIn = flows.size() == 1;
        if (!oneWayIn && !(total / levels.arrivalRate > 1e-280)) {
            throw new NoAnswerException(
                    NOT_A_NUMBER, "level " + level + " is entered too rarely for its visits to be computed");
        }
        flows.replaceAll((n, flow) -> oneWayIn ? 1 : flow / total);
        return flows;
    }
}
