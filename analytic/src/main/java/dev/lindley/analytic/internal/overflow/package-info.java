/** Finite groups of trunks that are offered the overflow of others. */
@NullMarked
package dev.lindley.analytic.internal.overflow;

import org.jspecify.annotations.NullMarked;
