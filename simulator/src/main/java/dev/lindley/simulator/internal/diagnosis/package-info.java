/** Whether a simulation can answer at all: lines that grow without bound, and laws that lack a moment. */
@NullMarked
package dev.lindley.simulator.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
