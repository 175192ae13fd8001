/** Where bytes become text, and where files are written. */
@NullMarked
package dev.lindley.study.internal.io;

import org.jspecify.annotations.NullMarked;
