package dev.lindley.analytic.internal.station;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.model.Arrivals;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An arrival process as a Markov chain whose moves are silent or bring an arrival (a MAP, stored sparsely). */
record ArrivalChain(int phases, List<Move> moves) {
    private static final int MOST_PHASES = 20_000;

    record Move(int from, int to, double rate, boolean arrival) {}

    /** Empty if the process involves a law that is not of phase type. */
    static Optional<ArrivalChain> of(Arrivals arrivals) {
        if (arrivals instanceof MarkovianArrivals map) {
            List<Move> moves = new ArrayList<>();
            for (int i = 0; i < map.d0().size(); i++) {
                for (int j = 0; j < map.d0().size(); j++) {
                    moves.add(new Move(i, j, map.d0().get(i).get(j), false));
                    moves.add(new Move(i, j, map.d1().get(i).get(j), true));
                }
            }
            return Optional.of(new ArrivalChain(
                    map.d0().size(),
                    moves.stream().filter(move -> move.rate() > 0).toList()));
        }
        if (arrivals instanceof Overflow overflow) {
            List<ArrivalChain> groups = overflow.from().stream()
                    .flatMap(primary -> overflowOf(primary).stream())
                    .toList();
            return groups.size() == overflow.from().size()
                    ? groups.stream().reduce(ArrivalChain::superposed)
                    : Optional.empty();
        }
        return of(semiMarkov(arrivals).orElseThrow());
    }

    /** A renewal or Markov renewal process in the general form. */
    static Optional<MarkovRenewal> semiMarkov(Arrivals arrivals) {
        return arrivals instanceof MarkovRenewal process
                ? Optional.of(process)
                : arrivals.gaps().map(law -> new MarkovRenewal(List.of(new MarkovRenewal.Transition("", "", 1, law))));
    }

    double[] stationary() {
        Chain chain = new Chain(phases);
        moves.forEach(move -> chain.rate(move.from(), move.to(), move.rate()));
        return chain.stationary();
    }

    double rate() {
        double[] shares = stationary();
        return moves.stream()
                .filter(Move::arrival)
                .mapToDouble(move -> shares[move.from()] * move.rate())
                .sum();
    }

    Matrix matrix(boolean arrival) {
        return Matrix.of(
                phases,
                phases,
                to -> moves.stream()
                        .filter(m -> m.arrival() == arrival)
                        .forEach(m -> to.add(m.from(), m.to(), m.rate())));
    }

    /** The phases are those of each transition's law. */
    private static Optional<ArrivalChain> of(MarkovRenewal process) {
        var transitions = process.transitions();
        List<PhaseLaw> laws = transitions.stream()
                .flatMap(t -> PhaseLaw.of(t.time()).stream())
                .toList();
        if (laws.size() < transitions.size()) {
            return Optional.empty();
        }
        int[] offsets = new int[laws.size() + 1];
        for (int t = 0; t < laws.size(); t++) {
            offsets[t + 1] = limit((double) offsets[t] + laws.get(t).phases());
        }
        List<Move> moves = new ArrayList<>();
        for (int t = 0; t < laws.size(); t++) {
            PhaseLaw law = laws.get(t);
            int offset = offsets[t];
            law.forEachMove((i, j, rate) -> moves.add(new Move(offset + i, offset + j, rate, false)));
            for (int u = 0; u < laws.size(); u++) {
                for (int i = 0;
                        i < law.phases()
                                && transitions
                                        .get(u)
                                        .from()
                                        .equals(transitions.get(t).to());
                        i++) {
                    for (int j = 0; j < laws.get(u).phases() && law.exitRate(i) > 0; j++) {
                        double rate = law.exitRate(i)
                                * transitions.get(u).probability()
                                * laws.get(u).initial(j);
                        if (rate > 0) {
                            moves.add(new Move(offset + i, offsets[u] + j, rate, true));
                        }
                    }
                }
            }
        }
        return Optional.of(new ArrivalChain(offsets[laws.size()], moves));
    }

    /** The phases are the states of the primary group itself. */
    static Optional<ArrivalChain> overflowOf(Station primary) {
        if (!primary.customers().batch().isSingle()) {
            return Optional.empty();
        }
        return PhaseStation.of(primary).map(group -> {
            int[] offsets = new int[limit(primary.capacity() + 2.0)];
            for (int n = 0; n <= primary.capacity(); n++) {
                offsets[n + 1] = limit(offsets[n] + group.phases(n));
            }
            List<Move> moves = new ArrayList<>();
            for (int level = 0; level <= primary.capacity(); level++) {
                int n = level;
                QuasiBirthDeath.Blocks blocks = group.withoutRefusals(n, n == primary.capacity());
                blocks.within()
                        .forEachPositive(
                                (i, j, rate) -> moves.add(new Move(offsets[n] + i, offsets[n] + j, rate, false)));
                blocks.down()
                        .forEachPositive(
                                (i, j, rate) -> moves.add(new Move(offsets[n] + i, offsets[n - 1] + j, rate, false)));
                boolean full = n == primary.capacity();
                blocks.up()
                        .forEachPositive((i, j, rate) ->
                                moves.add(new Move(offsets[n] + i, offsets[full ? n : n + 1] + j, rate, full)));
            }
            return new ArrivalChain(offsets[primary.capacity() + 1], moves);
        });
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
}
