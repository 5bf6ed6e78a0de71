/**
 * Fits the generative model to a real network, so that synthetic twins of it can be drawn with
 * known ground truth. It writes models by the names of their plugins, and so depends on none.
 */
@NullMarked
package org.mesoplex.detection.fit;

import org.jspecify.annotations.NullMarked;
