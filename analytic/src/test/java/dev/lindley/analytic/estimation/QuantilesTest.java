package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Numbers.assertClose;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from SciPy 1.17. */
class QuantilesTest {
    @ParameterizedTest
    @CsvSource({
        "0.05, 0.025, 5.31566188991436e-33",
        "4, 0.975, 8.767273069742323",
        "90000.0, 1e-06, 88581.16416802602",
        "110000.0, 1e-06, 108430.65962995362"
    })
    void gamma(double shape, double p, double expected) {
        assertClose(Quantiles.gamma(shape, p), expected, 1e-7);
    }

    /** Where one count dwarfs the other, its variation is neglected, at a cost of 1e-5 of the distance from 1. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1, 0.975, 38.50632911392401",
        "4, 4, 0.025, 0.22556764660698236",
        "90000.0, 200000.0, 0.975, 1.0078920804289595",
        "110000.0, 10000000.0, 0.025, 0.9940669765879944",
        "3, 1000000.0, 0.975, 2.408235513707106",
        "1000000.0, 3, 0.025, 0.41524177943072293",
        "1000000000000.0, 1000000000000.0, 0.975, 1.000002771811489"
    })
    void fisher(double a, double b, double p, double expected) {
        assertClose(Quantiles.fisher(a, b, p) - 1, expected - 1, 2e-5);
    }
}
