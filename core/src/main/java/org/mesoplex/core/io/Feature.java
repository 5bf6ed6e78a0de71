package org.mesoplex.core.io;

/** Something that a network may have and a file format may be unable to hold. */
public enum Feature {
  /** Which layers are directed. */
  DIRECTION,
  WEIGHTS,
  TIMESTAMPS,
  INTERLAYER_EDGES,
  /** More aspects than one. */
  SEVERAL_ASPECTS,
  /** What the aspects are called, and which are ordered. */
  ASPECT_NAMES,
  /** Nodes without an edge in any layer. */
  ISOLATED_NODES,
  /** Elements of an aspect in which no edge lies. */
  EMPTY_LAYERS,
  /** That a node is absent from a layer. */
  ABSENT_STATE_NODES,
  /** That a node is in a layer where it has no edge. */
  ISOLATED_STATE_NODES,
  NODE_ATTRIBUTES
}
