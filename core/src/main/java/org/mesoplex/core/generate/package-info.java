/**
 * Draws networks from a model. Start at {@link org.mesoplex.core.generate.Generator}. Data flows
 * one way: model, partition, edges, sink.
 */
@NullMarked
package org.mesoplex.core.generate;

import org.jspecify.annotations.NullMarked;
