/** Switching edges towards a reciprocity, a transitivity and an overlap with earlier layers. */
@NullMarked
package org.mesoplex.edges.internal.rewire;

import org.jspecify.annotations.NullMarked;
