package dev.lindley.simulator.random;

import dev.lindley.model.Arrivals;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.PhaseType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umontreal.ssj.rng.RandomStream;

/** Samplers that walk a hidden chain, and batch sizes. A process starts in a phase drawn by its long-run share. */
final class ProcessSamplers {
    private ProcessSamplers() {}

    static Sampler gaps(Arrivals arrivals, RandomStream stream) {
        Optional<Law> renewal = arrivals.gaps();
        if (renewal.isPresent()) {
            return Sampler.of(renewal.get(), stream);
        }
        if (arrivals instanceof MarkovianArrivals map) {
            return new PhaseWalk(map.d0(), map.d1(), Choice.of(map.phaseShares()), stream);
        }
        if (arrivals instanceof MarkovRenewal process) {
            return new TransitionWalk(process, stream);
        }
        throw new BadInputException(
                "arrivals",
                "an overflow comes from stations; build them as facilities and take their refused customers");
    }

    /** A phase-type law is the gap of the process that restarts from {@code initial} at each exit. */
    static Sampler phaseType(PhaseType law, RandomStream stream) {
        List<List<Double>> restarts = law.generator().stream()
                .map(row -> Math.max(0, -row.stream().mapToDouble(x -> x).sum()))
                .map(exit -> law.initial().stream().map(p -> exit * p).toList())
                .toList();
        return new PhaseWalk(law.generator(), restarts, Choice.of(law.initial()), stream);
    }

    static Sampler sizes(Batch batch, RandomStream stream) {
        if (batch instanceof Batch.Table table) {
            Choice size = Choice.of(table.probabilities());
            return () -> size.next(stream) + 1;
        }
        if (batch instanceof Batch.Geometric && !batch.isSingle()) {
            Sampler excess = LawSamplers.exponential(-1 / Math.log1p(-1 / batch.mean()), stream);
            return () -> 1 + Math.floor(excess.next());
        }
        return batch::mean;
    }

    private static final class PhaseWalk implements Sampler {
        private final Choice[] moves;
        private final RandomStream stream;
        private final Sampler unit;
        private int phase;

        PhaseWalk(List<List<Double>> silent, List<List<Double>> marked, Choice start, RandomStream stream) {
            this.stream = stream;
            unit = LawSamplers.exponential(1, stream);
            moves = IntStream.range(0, silent.size())
                    .mapToObj(i -> Choice.of(Stream.concat(silent.get(i).stream(), marked.get(i).stream())
                            .map(rate -> Math.max(rate, 0))
                            .toList()))
                    .toArray(Choice[]::new);
            phase = start.next(stream);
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

    private static final class TransitionWalk implements Sampler {
        private record Exits(Choice choice, List<Sampler> times, List<Integer> targets) {}

        private final List<Exits> exits = new ArrayList<>();
        private final RandomStream stream;
        private int state;

        TransitionWalk(MarkovRenewal process, RandomStream stream) {
            this.stream = stream;
            List<String> states = process.states();
            for (String from : states) {
                var out = process.transitions().stream()
                        .filter(t -> t.from().equals(from))
                        .toList();
                exits.add(new Exits(
                        Choice.of(out.stream()
                                .map(MarkovRenewal.Transition::probability)
                                .toList()),
                        out.stream().map(t -> Sampler.of(t.time(), stream)).toList(),
                        out.stream().map(t -> states.indexOf(t.to())).toList()));
            }
            state = Choice.of(process.stateShares()).next(stream);
        }

        @Override
        public double next() {
            Exits here = exits.get(state);
            int taken = here.choice().next(stream);
            state = here.targets().get(taken);
            return here.times().get(taken).next();
        }
    }
}
