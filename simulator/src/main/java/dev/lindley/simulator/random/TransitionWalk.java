package dev.lindley.simulator.random;

import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovRenewal.Transition;
import dev.lindley.model.Traffic;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Choice;
import dev.lindley.simulator.random.internal.Phases;
import dev.lindley.simulator.random.internal.Recorded;
import java.util.List;
import umontreal.ssj.rng.RandomStream;

/** Walks a semi-Markov process from a state drawn by its long-run share, and gives the time of each transition. */
final class TransitionWalk implements Sampler, Phases {
    private record Exits(Choice choice, List<Sampler> times, List<Integer> targets) {}

    private final MarkovRenewal process;
    private final List<Exits> exits;
    private final RandomStream stream;
    private int state;

    TransitionWalk(MarkovRenewal process, RandomStream stream, Tap tap) {
        this.process = process;
        this.stream = stream;
        List<String> states = process.states();
        exits = states.stream()
                .map(from -> exits(process, states, from, stream, tap))
                .toList();
        state = Choice.of(process.stateShares()).next(stream);
    }

    private static Exits exits(MarkovRenewal process, List<String> states, String from, RandomStream stream, Tap tap) {
        List<Transition> out = process.transitions().stream()
                .filter(t -> t.from().equals(from))
                .toList();
        return new Exits(
                Choice.of(out.stream().map(Transition::probability).toList(), tap, "move from " + from),
                out.stream()
                        .map(t -> Recorded.by(
                                tap.recorder(from + " to " + t.to(), Origin.Role.GAP, t.time()),
                                LawSamplers.of(t.time(), stream)))
                        .toList(),
                out.stream().map(t -> states.indexOf(t.to())).toList());
    }

    @Override
    public double next() {
        Exits here = exits.get(state);
        int taken = here.choice().next(stream);
        state = here.targets().get(taken);
        return here.times().get(taken).next();
    }

    @Override
    public int current() {
        return state;
    }

    @Override
    public void moveTo(int next) {
        state = next;
    }

    @Override
    public String name(int index) {
        return "state '" + process.states().get(index) + "'";
    }

    @Override
    public Traffic traffic() {
        List<String> states = process.states();
        List<Double> shares = process.stateShares();
        double rate = process.meanRate().orElseThrow();
        List<Move> changes = process.transitions().stream()
                .filter(t -> !t.from().equals(t.to()))
                .map(t ->
                        new Move(states.indexOf(t.to()), rate * shares.get(states.indexOf(t.from())) * t.probability()))
                .toList();
        return new Traffic(shares, changes, rate);
    }
}
