/** Results as people and programs read them: one {@code Report}, written as a table, JSON, CSV or a web page. */
@NullMarked
package dev.lindley.study.report;

import org.jspecify.annotations.NullMarked;
