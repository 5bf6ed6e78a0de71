/**
 * The folder that a run writes: its data files, its {@link org.mesoplex.formats.run.Manifest}, and
 * the staging that keeps an unfinished run from passing for a finished one.
 */
@NullMarked
package org.mesoplex.formats.run;

import org.jspecify.annotations.NullMarked;
