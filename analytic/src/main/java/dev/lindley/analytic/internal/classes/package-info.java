/** Several Poisson classes at one station, with or without priorities. */
@NullMarked
package dev.lindley.analytic.internal.classes;

import org.jspecify.annotations.NullMarked;
