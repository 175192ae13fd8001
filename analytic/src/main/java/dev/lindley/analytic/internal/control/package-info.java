/** Hysteretic control of the service rate. */
@NullMarked
package dev.lindley.analytic.internal.control;

import org.jspecify.annotations.NullMarked;
