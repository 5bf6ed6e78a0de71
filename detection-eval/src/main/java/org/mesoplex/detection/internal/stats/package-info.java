/**
 * The statistics of a study, on plain arrays. An array holds one detector setting's independent
 * observations, in the same order for every setting, and higher values are better.
 */
@NullMarked
package org.mesoplex.detection.internal.stats;

import org.jspecify.annotations.NullMarked;
