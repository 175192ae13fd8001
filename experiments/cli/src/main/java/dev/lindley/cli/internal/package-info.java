/** What the command line shares with its optional modules. */
@NullMarked
package dev.lindley.cli.internal;

import org.jspecify.annotations.NullMarked;
