/** The solvers for single stations. Not part of the public API: reach them through {@code Solver}. */
@NullMarked
package dev.lindley.analytic.internal.station;

import org.jspecify.annotations.NullMarked;
