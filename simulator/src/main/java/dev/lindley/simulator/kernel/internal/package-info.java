/** How the kernel keeps time. */
@NullMarked
package dev.lindley.simulator.kernel.internal;

import org.jspecify.annotations.NullMarked;
