/** What the samplers and the routing share. */
@NullMarked
package dev.lindley.simulator.random.internal;

import org.jspecify.annotations.NullMarked;
