package dev.lindley.simulator.random;

import dev.lindley.model.Exponential;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Traffic;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Choice;
import dev.lindley.simulator.random.internal.Phases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Walks a Markov chain in continuous time, and gives the times between its marked moves. */
final class PhaseWalk implements Sampler {
    /** From each phase: the silent moves to every phase, then the marked ones. */
    private final Choice[] moves;

    /** Of the time in each phase. */
    private final @Nullable Recorder[] stays;

    private final RandomStream stream;
    private final Sampler unit;
    private int phase;

    private PhaseWalk(
            List<List<Double>> silent, List<List<Double>> marked, List<Double> start, RandomStream stream, Tap tap) {
        this.stream = stream;
        unit = LawSamplers.exponentialWithMean(1, stream);
        moves = new Choice[silent.size()];
        stays = new Recorder[silent.size()];
        for (int i = 0; i < moves.length; i++) {
            List<Double> rates = Stream.concat(silent.get(i).stream(), marked.get(i).stream())
                    .map(rate -> Math.max(rate, 0))
                    .toList();
            moves[i] = Choice.of(rates, tap, "move from " + name(i));
            stays[i] = tap.isOn()
                    ? tap.recorder("time in " + name(i), Origin.Role.GAP, Exponential.withRate(moves[i].total()))
                    : null;
        }
        phase = Choice.of(start).next(stream);
    }

    /** The process starts in a phase drawn by its long-run share. */
    static PhaseWalk of(MarkovianArrivals process, RandomStream stream, Tap tap) {
        return new PhaseWalk(process.d0(), process.d1(), process.phaseShares(), stream, tap);
    }

    /** A phase-type law is the gap of the process that restarts from {@code initial} at each exit. */
    static PhaseWalk of(PhaseType law, RandomStream stream) {
        List<List<Double>> restarts = law.generator().stream()
                .map(row -> Math.max(0, -row.stream().mapToDouble(x -> x).sum()))
                .map(exit -> law.initial().stream().map(p -> exit * p).toList())
                .toList();
        return new PhaseWalk(law.generator(), restarts, law.initial(), stream, Tap.NONE);
    }

    @Override
    public double next() {
        double time = 0;
        int move;
        do {
            double stay = unit.next() / moves[phase].total();
            Recorder recorder = stays[phase];
            if (recorder != null) {
                recorder.record(stay);
            }
            time += stay;
            move = moves[phase].next(stream);
            phase = move % moves.length;
        } while (move < moves.length);
        return time;
    }

    /** The phases of the process that this walk was made of. */
    Phases phasesOf(MarkovianArrivals process) {
        return new Phases() {
            @Override
            public int current() {
                return phase;
            }

            @Override
            public void moveTo(int next) {
                phase = next;
            }

            @Override
            public String name(int index) {
                return PhaseWalk.name(index);
            }

            @Override
            public Traffic traffic() {
                return trafficOf(process);
            }
        };
    }

    private static Phases.Traffic trafficOf(MarkovianArrivals process) {
        List<Double> shares = process.phaseShares();
        List<Phases.Move> changes = new ArrayList<>();
        for (int from = 0; from < shares.size(); from++) {
            for (int to = 0; to < shares.size(); to++) {
                double rate =
                        process.d0().get(from).get(to) + process.d1().get(from).get(to);
                if (to != from && rate > 0) {
                    changes.add(new Phases.Move(to, shares.get(from) * rate));
                }
            }
        }
        return new Phases.Traffic(shares, changes, process.meanRate().orElseThrow());
    }

    private static String name(int phase) {
        return "phase " + (phase + 1);
    }
}
