/** What Lindley's own modules share about descriptions. Like every package named {@code internal}, it is not API. */
@NullMarked
package dev.lindley.model.internal;

import org.jspecify.annotations.NullMarked;
