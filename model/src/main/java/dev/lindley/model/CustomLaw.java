package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;

/**
 * A law of your own. The simulator draws it by inversion, and the solvers that need only moments (M/G/1, M/G/c/c,
 * M/G/∞, product-form networks) accept it.
 */
public non-sealed interface CustomLaw extends Law {
    /** The least x with P(X ≤ x) ≥ p, for 0 &lt; p &lt; 1. */
    double quantile(double p);

    /** E[X^order] for orders 1 to 3; infinite where it does not exist. */
    double moment(int order);

    @Override
    default double mean() {
        return moment(1);
    }

    @Override
    default Law scaled(double factor) {
        CustomLaw original = this;
        return new CustomLaw() {
            @Override
            public double quantile(double p) {
                return factor * original.quantile(p);
            }

            @Override
            public double moment(int order) {
                return Math.pow(factor, order) * original.moment(order);
            }
        };
    }

    @Override
    default <T> T accept(LawVisitor<T> visitor) {
        return visitor.custom(this);
    }
}
