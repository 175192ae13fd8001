/** Several servers with renewal arrivals: GI/M/c, M/D/c and D/D/c. */
@NullMarked
package dev.lindley.analytic.internal.renewal;

import org.jspecify.annotations.NullMarked;
