package dev.lindley.simulator.random;

import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovRenewal.Transition;
import dev.lindley.simulator.random.internal.Choice;
import java.util.List;
import umontreal.ssj.rng.RandomStream;

/** Walks a semi-Markov process from a state drawn by its long-run share, and gives the time of each transition. */
final class TransitionWalk implements Sampler {
    private record Exits(Choice choice, List<Sampler> times, List<Integer> targets) {}

    private final List<Exits> exits;
    private final RandomStream stream;
    private int state;

    TransitionWalk(MarkovRenewal process, RandomStream stream) {
        this.stream = stream;
        List<String> states = process.states();
        exits = states.stream()
                .map(from -> exits(process, states, from, stream))
                .toList();
        state = Choice.of(process.stateShares()).next(stream);
    }

    private static Exits exits(MarkovRenewal process, List<String> states, String from, RandomStream stream) {
        List<Transition> out = process.transitions().stream()
                .filter(t -> t.from().equals(from))
                .toList();
        return new Exits(
                Choice.of(out.stream().map(Transition::probability).toList()),
                out.stream().map(t -> LawSamplers.of(t.time(), stream)).toList(),
                out.stream().map(t -> states.indexOf(t.to())).toList());
    }

    @Override
    public double next() {
        Exits here = exits.get(state);
        int taken = here.choice().next(stream);
        state = here.targets().get(taken);
        return here.times().get(taken).next();
    }
}
