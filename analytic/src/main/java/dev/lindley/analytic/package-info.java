/** Exact answers: start at {@code Solver}. No random number enters this module. */
@NullMarked
package dev.lindley.analytic;

import org.jspecify.annotations.NullMarked;
