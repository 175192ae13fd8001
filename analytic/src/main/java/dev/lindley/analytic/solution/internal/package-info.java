/** What only Lindley's own methods attach to a solution. */
@NullMarked
package dev.lindley.analytic.solution.internal;

import org.jspecify.annotations.NullMarked;
