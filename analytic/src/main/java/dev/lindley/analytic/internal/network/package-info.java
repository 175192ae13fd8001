/** The solvers for networks. Not part of the public API: reach them through {@code Solver}. */
@NullMarked
package dev.lindley.analytic.internal.network;

import org.jspecify.annotations.NullMarked;
