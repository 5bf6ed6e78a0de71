/** Infomap's networks and partitions. */
@NullMarked
package org.mesoplex.formats.internal.infomap;

import org.jspecify.annotations.NullMarked;
