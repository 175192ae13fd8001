/** What the immutable builders of experiments share. */
@NullMarked
package dev.lindley.simulator.internal.options;

import org.jspecify.annotations.NullMarked;
