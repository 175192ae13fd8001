/** The papers that Lindley reproduces; {@code PaperReport} runs them. */
@NullMarked
package dev.lindley.study.papers;

import org.jspecify.annotations.NullMarked;
