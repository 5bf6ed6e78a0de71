/** Detectors, scores, fitting and experiments. Each package below holds one family of them. */
@NullMarked
package org.mesoplex.detection;

import org.jspecify.annotations.NullMarked;
