package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.RateMatrices;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Arrivals at the transitions of a semi-Markov process. The chain may be periodic. */
public record MarkovRenewal(List<Transition> transitions) implements Arrivals {
    /** From state {@code from}, the next arrival leads to {@code to} with this probability, after a gap with the law {@code time}. */
    public record Transition(String from, String to, double probability, Law time) implements Serializable {
        public Transition {
            Require.probability("probability", probability);
        }
    }

    public MarkovRenewal {
        List<String> states = states(transitions);
        Require.that(
                !states.isEmpty() && states.size() <= RateMatrices.MOST_PHASES,
                "transitions",
                "must connect 1 to " + RateMatrices.MOST_PHASES + " states");
        double[][] chain = chain(transitions);
        double[] sums = Arrays.stream(chain)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        for (int i = 0; i < sums.length; i++) {
            Require.that(
                    Math.abs(sums[i] - 1) <= 2e-6,
                    "transitions",
                    "the probabilities from '" + states.get(i) + "' must sum to 1, but the sum is "
                            + Text.number(sums[i]));
        }
        Require.that(
                RateMatrices.irreducible(chain),
                "transitions",
                "every state must be reachable from every other, or the long run depends on the start");
        transitions = transitions.stream()
                .filter(t -> t.probability() > 0)
                .map(t -> new Transition(t.from(), t.to(), t.probability() / sums[states.indexOf(t.from())], t.time()))
                .toList();
        Require.that(
                transitions.stream().anyMatch(t -> t.time().mean() > 0),
                "transitions",
                "some transition must take time");
    }

    /** The states, in the order in which the transitions first name them. */
    public List<String> states() {
        return states(transitions);
    }

    /** The long-run share of arrivals that lead to each state. */
    public List<Double> stateShares() {
        return Arrays.stream(RateMatrices.stationary(chain(transitions)))
                .boxed()
                .toList();
    }

    @Override
    public OptionalDouble meanRate() {
        List<String> states = states();
        List<Double> shares = stateShares();
        return OptionalDouble.of(1
                / transitions.stream()
                        .mapToDouble(t -> shares.get(states.indexOf(t.from()))
                                * t.probability()
                                * t.time().mean())
                        .sum());
    }

    @Override
    public Optional<Law> gaps() {
        return transitions.size() == 1 ? Optional.of(transitions.get(0).time()) : Optional.empty();
    }

    private static List<String> states(List<Transition> transitions) {
        return transitions.stream()
                .flatMap(t -> Stream.of(t.from(), t.to()))
                .distinct()
                .toList();
    }

    private static double[][] chain(List<Transition> transitions) {
        List<String> states = states(transitions);
        double[][] chain = new double[states.size()][states.size()];
        transitions.forEach(t -> chain[states.indexOf(t.from())][states.indexOf(t.to())] += t.probability());
        return chain;
    }

    @Override
    public <T> T accept(ArrivalsVisitor<T> visitor) {
        return visitor.markovRenewal(this);
    }
}
