/** The mathematics of the laws: moments, densities, transforms and quadrature. */
@NullMarked
package dev.lindley.analytic.internal.law;

import org.jspecify.annotations.NullMarked;
