/** The three papers' tables, figures and errata, computed afresh. */
@NullMarked
package dev.lindley.study.papers;

import org.jspecify.annotations.NullMarked;
