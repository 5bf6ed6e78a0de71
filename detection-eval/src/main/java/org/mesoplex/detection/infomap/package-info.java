/**
 * The two-level multilayer map equation (De Domenico et al. 2015), and {@link
 * org.mesoplex.detection.infomap.Infomap}, which minimises it.
 */
@NullMarked
package org.mesoplex.detection.infomap;

import org.jspecify.annotations.NullMarked;
