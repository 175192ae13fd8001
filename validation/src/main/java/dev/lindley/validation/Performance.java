package dev.lindley.validation;

import dev.lindley.analytic.estimation.Parameter;

/**
 * How one estimator did on one parameter at one sample size. Each figure carries its Monte Carlo standard error, by the
 * formulas of Morris, White and Crowther, "Using Simulation Studies to Evaluate Statistical Methods". A figure that needs
 * what the estimator does not give is NaN. All are over the samples that had an estimate.
 *
 * @param empiricalError the standard deviation of the estimates
 * @param modelError the root mean square of the standard errors that the estimator reported
 * @param withoutInterval the samples that coverage leaves out, the {@code missing} ones included
 */
public record Performance(
        String method,
        Parameter parameter,
        SampleSize size,
        double truth,
        long samples,
        long missing,
        Figure bias,
        Figure empiricalError,
        Figure modelError,
        Figure rmse,
        Figure coverage,
        Finding finding,
        long withoutInterval) {
    public Performance(
            String method,
            Parameter parameter,
            SampleSize size,
            double truth,
            long samples,
            long missing,
            Figure bias,
            Figure empiricalError,
            Figure modelError,
            Figure rmse,
            Figure coverage,
            Finding finding) {
        this(
                method,
                parameter,
                size,
                truth,
                samples,
                missing,
                bias,
                empiricalError,
                modelError,
                rmse,
                coverage,
                finding,
                missing);
    }

    /** A figure and its Monte Carlo standard error. */
    public record Figure(double value, double mcse) {}

    /** Whether there is bias. The findings of one study hold together with probability 1 − alpha. */
    public enum Finding {
        /** The bias is shown not to be zero. */
        BIASED,
        /** The bias could be zero, and is shown to be within the tolerance. So is the share of samples without an estimate. */
        NEGLIGIBLE,
        /** The bias could be zero, but it could also exceed the tolerance, or too many samples had no estimate to tell. */
        UNDETECTED;

        public String label() {
            return switch (this) {
                case BIASED -> "biased";
                case NEGLIGIBLE -> "no bias";
                case UNDETECTED -> "none detected";
            };
        }
    }

    public Figure relativeBias() {
        return new Figure(bias.value() / truth, bias.mcse() / Math.abs(truth));
    }
}
