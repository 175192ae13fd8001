package dev.lindley.analytic.markov;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Elimination;
import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.RateMatrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The phases of each law that has them. */
final class PhaseForms implements LawVisitor<Optional<PhaseLaw>> {

    private PhaseForms() {}

    static Optional<PhaseLaw> of(Law law) {
        return law.exponentialRate().isPresent() ? Optional.of(series(1, law.mean())) : law.accept(new PhaseForms());
    }

    @Override
    public Optional<PhaseLaw> exponential(Exponential law) {
        return Optional.of(series(1, law.mean()));
    }

    @Override
    public Optional<PhaseLaw> erlang(Erlang law) {
        return Optional.of(series(law.stages(), law.mean()));
    }

    @Override
    public Optional<PhaseLaw> gamma(Gamma law) {
        return law.shape() == Math.rint(law.shape())
                ? Optional.of(series((int) law.shape(), law.mean()))
                : Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> hyperexponential(Hyperexponential law) {
        return Optional.of(reachable(law.probabilities(), (from, to) -> 0, law.rates()::get));
    }

    @Override
    public Optional<PhaseLaw> phaseType(PhaseType law) {
        double[] exits = RateMatrices.exitRates(law.generator());
        return Optional.of(
                reachable(law.initial(), (from, to) -> law.generator().get(from).get(to), from -> exits[from]));
    }

    @Override
    public Optional<PhaseLaw> deterministic(Deterministic law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> uniform(Uniform law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> triangular(Triangular law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> normal(Normal law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> lognormal(Lognormal law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> weibull(Weibull law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> pareto(Pareto law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> empirical(Empirical law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> discrete(Discrete law) {
        return Optional.empty();
    }

    @Override
    public Optional<PhaseLaw> custom(CustomLaw law) {
        return Optional.empty();
    }

    private static PhaseLaw series(int stages, double mean) {
        Chain chain = new Chain(stages);
        for (int i = 1; i < stages; i++) {
            chain.rate(i - 1, i, stages / mean);
        }
        chain.exit(stages - 1, stages / mean);
        double[] initial = new double[stages];
        initial[0] = 1;
        return new PhaseLaw(initial, chain);
    }

    /** Leaves out the phases that are never entered. */
    private static PhaseLaw reachable(List<Double> initial, Elimination.Rates moves, IntToDoubleFunction exits) {
        int size = initial.size();
        List<Integer> kept = new ArrayList<>(
                IntStream.range(0, size).filter(i -> initial.get(i) > 0).boxed().toList());
        for (int at = 0; at < kept.size(); at++) {
            for (int to = 0; to < size; to++) {
                if (moves.between(kept.get(at), to) > 0 && !kept.contains(to)) {
                    kept.add(to);
                }
            }
        }
        Chain chain = new Chain(kept.size());
        for (int i = 0; i < kept.size(); i++) {
            for (int j = 0; j < kept.size(); j++) {
                chain.rate(i, j, moves.between(kept.get(i), kept.get(j)));
            }
            chain.exit(i, exits.applyAsDouble(kept.get(i)));
        }
        return new PhaseLaw(kept.stream().mapToDouble(initial::get).toArray(), chain);
    }
}
