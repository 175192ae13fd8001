/** The command line: one thin class for each command. */
@NullMarked
package dev.lindley.cli;

import org.jspecify.annotations.NullMarked;
