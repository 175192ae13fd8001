/** What a solver returns, and how to write one. */
@NullMarked
package dev.lindley.analytic.solution;

import org.jspecify.annotations.NullMarked;
