/** From a log to a model, with the reasons to doubt it: start at {@code Fit}. */
@NullMarked
package dev.lindley.study.fit;

import org.jspecify.annotations.NullMarked;
