/** Measurements of speed and of error rates. Nothing depends on this module, and it is not shipped. */
@NullMarked
package dev.lindley.benchmarks;

import org.jspecify.annotations.NullMarked;
