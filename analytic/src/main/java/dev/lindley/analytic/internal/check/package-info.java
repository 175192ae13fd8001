/** The laws that every solution must obey, and the residuals of equations. */
@NullMarked
package dev.lindley.analytic.internal.check;

import org.jspecify.annotations.NullMarked;
