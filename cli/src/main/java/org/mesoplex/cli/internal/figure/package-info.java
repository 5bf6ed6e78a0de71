/**
 * Figures and pages. Only the commands that draw load this package, since the chart library and the
 * fonts take time to start.
 */
@NullMarked
package org.mesoplex.cli.internal.figure;

import org.jspecify.annotations.NullMarked;
