/**
 * Scores of a found partition against a planted one, and measures of one partition. {@link
 * org.mesoplex.detection.score.Comparison} applies scores to every layer and to the whole.
 */
@NullMarked
package org.mesoplex.detection.score;

import org.jspecify.annotations.NullMarked;
