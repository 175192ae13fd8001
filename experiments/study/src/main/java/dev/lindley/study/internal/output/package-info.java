/** Writers for JSON, CSV and markup, in which a user's text stays text. */
@NullMarked
package dev.lindley.study.internal.output;

import org.jspecify.annotations.NullMarked;
