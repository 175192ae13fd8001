package dev.lindley.analytic.internal.phasetype;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.model.Arrivals;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.List;

/** An arrival process as a Markov chain whose moves are silent or bring an arrival (a MAP, stored sparsely). */
public record ArrivalChain(int phases, List<Move> moves) {
    private static final int MOST_PHASES = 20_000;

    /** A change of phase, or an arrival that leaves the phase as it is. */
    public record Move(int from, int to, double rate, boolean arrival) {}

    /** The process's laws must be of phase type, and an overflow's groups among {@link PhaseStation#PRIMARY_GROUPS}. */
    public static ArrivalChain of(Arrivals arrivals) {
        return arrivals.accept(new Cases());
    }

    /** A renewal process in the form of a Markov renewal process with one state. */
    public static MarkovRenewal withOneState(Law gap) {
        return new MarkovRenewal(List.of(new MarkovRenewal.Transition("", "", 1, gap)));
    }

    public double[] stationary() {
        Chain chain = new Chain(phases);
        moves.forEach(move -> chain.rate(move.from(), move.to(), move.rate()));
        return chain.stationary();
    }

    public double rate() {
        double[] shares = stationary();
        return moves.stream()
                .filter(Move::arrival)
                .mapToDouble(move -> shares[move.from()] * move.rate())
                .sum();
    }

    public Matrix matrix(boolean arrival) {
        return Matrix.of(
                phases,
                phases,
                to -> moves.stream()
                        .filter(m -> m.arrival() == arrival)
                        .forEach(m -> to.add(m.from(), m.to(), m.rate())));
    }

    /** The phases are those of each transition's law. */
    private static ArrivalChain ofTransitions(MarkovRenewal process) {
        List<MarkovRenewal.Transition> transitions = process.transitions();
        List<PhaseLaw> laws = transitions.stream()
                .map(transition -> PhaseLaw.of(transition.time()).orElseThrow())
                .toList();
        int[] offsets = new int[laws.size() + 1];
        for (int t = 0; t < laws.size(); t++) {
            offsets[t + 1] = limit((double) offsets[t] + laws.get(t).phases());
        }
        List<Move> moves = new ArrayList<>();
        for (int t = 0; t < laws.size(); t++) {
            laws.get(t).forEachMove(into(moves, offsets[t], offsets[t], false));
            for (int next = 0; next < laws.size(); next++) {
                if (transitions.get(next).from().equals(transitions.get(t).to())) {
                    restart(
                            laws.get(t),
                            transitions.get(next).probability(),
                            laws.get(next),
                            into(moves, offsets[t], offsets[next], true));
                }
            }
        }
        return new ArrivalChain(offsets[laws.size()], moves);
    }

    /** The rates at which one gap ends, and is followed with this probability by one of the next law. */
    private static void restart(PhaseLaw ending, double probability, PhaseLaw next, Matrix.Entries to) {
        for (int i = 0; i < ending.phases(); i++) {
            for (int j = 0; j < next.phases() && ending.exitRate(i) > 0; j++) {
                to.add(i, j, ending.exitRate(i) * probability * next.initial(j));
            }
        }
    }

    /** Collects the positive rates of a block as moves. */
    private static Matrix.Entries into(List<Move> moves, int firstRow, int firstColumn, boolean arrival) {
        return (i, j, rate) -> {
            if (rate > 0) {
                moves.add(new Move(firstRow + i, firstColumn + j, rate, arrival));
            }
        };
    }

    /** The phases are the states of the primary group itself. */
    public static ArrivalChain overflowOf(Station primary) {
        PhaseStation group = new PhaseStation(primary);
        int[] offsets = new int[limit(primary.capacity() + 2.0)];
        for (int n = 0; n <= primary.capacity(); n++) {
            offsets[n + 1] = limit(offsets[n] + group.phases(n));
        }
        List<Move> moves = new ArrayList<>();
        for (int n = 0; n <= primary.capacity(); n++) {
            boolean full = n == primary.capacity();
            QuasiBirthDeath.Blocks blocks = group.withoutRefusals(n, full);
            blocks.within().forEachPositive(into(moves, offsets[n], offsets[n], false));
            if (n > 0) {
                blocks.down().forEachPositive(into(moves, offsets[n], offsets[n - 1], false));
            }
            blocks.up().forEachPositive(into(moves, offsets[n], offsets[full ? n : n + 1], full));
        }
        return new ArrivalChain(offsets[primary.capacity() + 1], moves);
    }

    private ArrivalChain superposed(ArrivalChain other) {
        int size = limit((double) phases * other.phases);
        List<Move> all = new ArrayList<>();
        for (Move m : moves) {
            for (int k = 0; k < other.phases; k++) {
                all.add(new Move(m.from() * other.phases + k, m.to() * other.phases + k, m.rate(), m.arrival()));
            }
        }
        for (Move m : other.moves) {
            for (int k = 0; k < phases; k++) {
                all.add(new Move(k * other.phases + m.from(), k * other.phases + m.to(), m.rate(), m.arrival()));
            }
        }
        return new ArrivalChain(size, all);
    }

    private static int limit(double phases) {
        if (phases > MOST_PHASES) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "the arrival process has more than the limit of " + Text.count(MOST_PHASES) + " phases");
        }
        return (int) phases;
    }

    private static final class Cases implements ArrivalsVisitor<ArrivalChain> {
        @Override
        public ArrivalChain poisson(Poisson process) {
            return new ArrivalChain(1, List.of(new Move(0, 0, process.rate(), true)));
        }

        @Override
        public ArrivalChain renewal(Renewal process) {
            return ofTransitions(withOneState(process.gap()));
        }

        @Override
        public ArrivalChain markovian(MarkovianArrivals process) {
            List<Move> moves = new ArrayList<>();
            Matrix.Entries silent = into(moves, 0, 0, false);
            Matrix.Entries arriving = into(moves, 0, 0, true);
            int phases = process.d0().size();
            for (int i = 0; i < phases; i++) {
                for (int j = 0; j < phases; j++) {
                    silent.add(i, j, process.d0().get(i).get(j));
                    arriving.add(i, j, process.d1().get(i).get(j));
                }
            }
            return new ArrivalChain(phases, moves);
        }

        @Override
        public ArrivalChain markovRenewal(MarkovRenewal process) {
            return ofTransitions(process);
        }

        @Override
        public ArrivalChain overflow(Overflow process) {
            return process.from().stream()
                    .map(ArrivalChain::overflowOf)
                    .reduce(ArrivalChain::superposed)
                    .orElseThrow();
        }
    }
}
