package dev.lindley.analytic.estimation;

import java.util.Locale;

/** The three ways to estimate a queue's rates. */
public enum Approach {
    /** Maximum likelihood given the first state: events over exposure. */
    CONDITIONAL,
    /** Maximum likelihood with the first state's steady-state probability included. */
    STATIONARY,
    /** The approximations of "Statistical Point Estimation for Parameters of Some Queueing Systems", with its misprints corrected. */
    CLOSED_FORM;

    /** The name in reports and requests. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
