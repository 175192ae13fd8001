/** Reading and writing model files: start at {@code ModelFile}. */
@NullMarked
package dev.lindley.study.input;

import org.jspecify.annotations.NullMarked;
