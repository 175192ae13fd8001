package dev.lindley.model.internal;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;

/**
 * A function of a law, with a case for each. No case has a default, so a new law does not compile until everything
 * that handles laws has been told what to do with it.
 */
public interface LawVisitor<T> {
    T exponential(Exponential law);

    T erlang(Erlang law);

    T gamma(Gamma law);

    T hyperexponential(Hyperexponential law);

    T phaseType(PhaseType law);

    T deterministic(Deterministic law);

    T uniform(Uniform law);

    T triangular(Triangular law);

    T normal(Normal law);

    T lognormal(Lognormal law);

    T weibull(Weibull law);

    T pareto(Pareto law);

    T empirical(Empirical law);

    T discrete(Discrete law);

    T custom(CustomLaw law);
}
