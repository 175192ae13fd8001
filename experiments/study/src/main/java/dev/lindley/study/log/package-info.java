/** Reading logs as people have them: start at {@code Log}. */
@NullMarked
package dev.lindley.study.log;

import org.jspecify.annotations.NullMarked;
