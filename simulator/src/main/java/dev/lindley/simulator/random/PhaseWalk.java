package dev.lindley.simulator.random;

import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.PhaseType;
import dev.lindley.simulator.random.internal.Choice;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umontreal.ssj.rng.RandomStream;

/** Walks a Markov chain in continuous time, and gives the times between its marked moves. */
final class PhaseWalk implements Sampler {
    /** From each phase: the silent moves to every phase, then the marked ones. */
    private final Choice[] moves;

    private final RandomStream stream;
    private final Sampler unit;
    private int phase;

    private PhaseWalk(List<List<Double>> silent, List<List<Double>> marked, List<Double> start, RandomStream stream) {
        this.stream = stream;
        unit = LawSamplers.exponentialWithMean(1, stream);
        moves = IntStream.range(0, silent.size())
                .mapToObj(i -> Choice.of(Stream.concat(silent.get(i).stream(), marked.get(i).stream())
                        .map(rate -> Math.max(rate, 0))
                        .toList()))
                .toArray(Choice[]::new);
        phase = Choice.of(start).next(stream);
    }

    /** The process starts in a phase drawn by its long-run share. */
    static PhaseWalk of(MarkovianArrivals process, RandomStream stream) {
        return new PhaseWalk(process.d0(), process.d1(), process.phaseShares(), stream);
    }

    /** A phase-type law is the gap of the process that restarts from {@code initial} at each exit. */
    static PhaseWalk of(PhaseType law, RandomStream stream) {
        List<List<Double>> restarts = law.generator().stream()
                .map(row -> Math.max(0, -row.stream().mapToDouble(x -> x).sum()))
                .map(exit -> law.initial().stream().map(p -> exit * p).toList())
                .toList();
        return new PhaseWalk(law.generator(), restarts, law.initial(), stream);
    }

    @Override
    public double next() {
        double time = 0;
        int move;
        do {
            time += unit.next() / moves[phase].total();
            move = moves[phase].next(stream);
            phase = move % moves.length;
        } while (move < moves.length);
        return time;
    }
}
