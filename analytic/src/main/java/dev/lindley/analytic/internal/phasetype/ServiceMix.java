package dev.lindley.analytic.internal.phasetype;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ways to spread identical busy servers over the phases of a service law, and the moves between those. */
public final class ServiceMix {
    private final PhaseLaw law;
    private final List<Map<List<Integer>, Integer>> index = new ArrayList<>();

    public ServiceMix(PhaseLaw law) {
        this.law = law;
        index.add(Map.of(Collections.nCopies(law.phases(), 0), 0));
    }

    /** C(busy + phases − 1, busy), without listing them. */
    public double count(int busy) {
        double count = 1;
        for (int k = 1; k < law.phases() && count < 1e18; k++) {
            count = count * (busy + (double) k) / k;
        }
        return Math.rint(count);
    }

    /** The mixes of this many busy servers, each with its number. */
    public synchronized Map<List<Integer>, Integer> mixes(int busy) {
        while (index.size() <= busy) {
            Map<List<Integer>, Integer> next = new LinkedHashMap<>();
            for (List<Integer> mix : index.get(index.size() - 1).keySet()) {
                for (int phase = 0; phase < law.phases(); phase++) {
                    next.putIfAbsent(changed(mix, -1, phase), next.size());
                }
            }
            index.add(next);
        }
        return index.get(busy);
    }

    /** The probabilities with which one more service starts. */
    public void starts(int busy, Matrix.Entries to) {
        mixes(busy).forEach((mix, from) -> {
            for (int phase = 0; phase < law.phases(); phase++) {
                if (law.initial(phase) > 0) {
                    to.add(from, number(busy + 1, changed(mix, -1, phase)), law.initial(phase));
                }
            }
        });
    }

    /** The rates at which a service changes phase. */
    public void changes(int busy, Matrix.Entries to) {
        mixes(busy)
                .forEach((mix, from) -> law.forEachMove((a, b, rate) -> {
                    if (mix.get(a) > 0) {
                        to.add(from, number(busy, changed(mix, a, b)), mix.get(a) * rate);
                    }
                }));
    }

    /** The rates at which a service ends and leaves its server idle. */
    public void ends(int busy, Matrix.Entries to) {
        mixes(busy).forEach((mix, from) -> {
            for (int phase = 0; phase < law.phases(); phase++) {
                if (mix.get(phase) > 0 && law.exitRate(phase) > 0) {
                    to.add(from, number(busy - 1, changed(mix, phase, -1)), mix.get(phase) * law.exitRate(phase));
                }
            }
        });
    }

    Matrix starts(int busy) {
        return Matrix.of(mixes(busy).size(), mixes(busy + 1).size(), to -> starts(busy, to));
    }

    Matrix changes(int busy) {
        return Matrix.of(mixes(busy).size(), mixes(busy).size(), to -> changes(busy, to));
    }

    Matrix ends(int busy) {
        return Matrix.of(mixes(busy).size(), mixes(busy - 1).size(), to -> ends(busy, to));
    }

    /** The rates at which a service ends and the next customer starts. */
    Matrix replacements(int busy) {
        return ends(busy).times(starts(busy - 1));
    }

    private int number(int busy, List<Integer> mix) {
        return requireNonNull(mixes(busy).get(mix));
    }

    private static List<Integer> changed(List<Integer> mix, int less, int more) {
        List<Integer> copy = new ArrayList<>(mix);
        if (less >= 0) {
            copy.set(less, copy.get(less) - 1);
        }
        if (more >= 0) {
            copy.set(more, copy.get(more) + 1);
        }
        return copy;
    }
}
