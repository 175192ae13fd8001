/** How a method declares the models that it solves, and what stands in its way for any other. */
@NullMarked
package dev.lindley.analytic.internal.coverage;

import org.jspecify.annotations.NullMarked;
