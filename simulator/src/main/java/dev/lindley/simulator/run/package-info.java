/** The framework that models are written against, Lindley's own and yours alike: start at {@code Scenario}. */
@NullMarked
package dev.lindley.simulator.run;

import org.jspecify.annotations.NullMarked;
