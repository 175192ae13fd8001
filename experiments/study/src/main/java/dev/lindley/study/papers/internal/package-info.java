/** The three papers' tables, figures and errata, computed afresh. Not API. */
@NullMarked
package dev.lindley.study.papers.internal;

import org.jspecify.annotations.NullMarked;
