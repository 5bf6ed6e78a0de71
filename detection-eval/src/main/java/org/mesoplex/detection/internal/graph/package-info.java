/**
 * A network as detectors read it: a sparse numbering of the state nodes ({@link
 * org.mesoplex.detection.internal.graph.StateIndex}), the edges among them ({@link
 * org.mesoplex.detection.internal.graph.StateGraph}), and the node pairs that are set aside to
 * judge a result ({@link org.mesoplex.detection.internal.graph.HeldOutPairs}).
 *
 * <p>Modularity and the map equation take the index in {@link
 * org.mesoplex.detection.internal.graph.LayerOrder}. {@link
 * org.mesoplex.detection.internal.graph.Couplings} joins the copies of each node, and lets a few
 * state nodes stand in for those without an edge.
 */
@NullMarked
package org.mesoplex.detection.internal.graph;

import org.jspecify.annotations.NullMarked;
