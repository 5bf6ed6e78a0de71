/**
 * What a reader gets of a study: the ranking as text and as LaTeX, and the page with the figures.
 */
@NullMarked
package org.mesoplex.cli.internal.report;

import org.jspecify.annotations.NullMarked;
