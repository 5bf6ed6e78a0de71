/** Lists of node pairs, and drawing nodes and pairs by weight. The other packages build on it. */
@NullMarked
package org.mesoplex.edges.internal.pairs;

import org.jspecify.annotations.NullMarked;
