package dev.lindley.analytic.internal.station;

/**
 * Where a count's geometric tail should begin. It is held as its hazard, 1 − ratio, which keeps heavy traffic accurate
 * but rounds a tiny ratio away. In light traffic the first terms of the tail are therefore written out.
 */
public final class GeometricTail {
    private static final double LIGHT_TRAFFIC = 1e-4;

    private GeometricTail() {}

    /** How many terms to write out, so that the rounding of the rest is lost beside them. */
    public static int explicitTerms(double ratio) {
        return ratio < LIGHT_TRAFFIC ? 3 : 0;
    }
}
