/** Files of nodes and edges that have attributes: GraphML, GEXF, GML and node-link JSON. */
@NullMarked
package org.mesoplex.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
