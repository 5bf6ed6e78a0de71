/**
 * Multilayer modularity (Mucha et al. 2010) and the detectors that maximise it: {@link
 * org.mesoplex.detection.modularity.Leiden} for the best results, and the two variants of
 * GenLouvain that Bazzi et al. benchmark.
 */
@NullMarked
package org.mesoplex.detection.modularity;

import org.jspecify.annotations.NullMarked;
