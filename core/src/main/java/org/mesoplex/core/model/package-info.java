/**
 * A {@link org.mesoplex.core.model.Model}, and the five kinds of plugin that make one up: {@link
 * org.mesoplex.core.model.DependencyStructure}, {@link org.mesoplex.core.model.NullDistribution},
 * {@link org.mesoplex.core.model.Support}, {@link org.mesoplex.core.model.EdgeModel} and {@link
 * org.mesoplex.core.model.DegreeDistribution}.
 *
 * <p>A plugin is immutable. It takes all randomness from its context, and does the work for a layer
 * only when asked for that layer, because a stream has no last layer. This is a whole edge model:
 *
 * <pre>{@code
 * @Plugin(name = "chain", description = "Links neighbouring nodes of one community.")
 * public record Chain() implements EdgeModel {
 *   public EdgeSampler prepare(EdgeContext context) {
 *     return (layer, sink) -> {
 *       Labels labels = context.labels(layer);
 *       for (int node = 1; node < labels.size(); node++) {
 *         if (labels.isPresent(node) && labels.get(node) == labels.get(node - 1)) {
 *           sink.add(node - 1, node);
 *         }
 *       }
 *     };
 *   }
 * }
 * }</pre>
 *
 * <p>A jar lists it in a {@link org.mesoplex.core.plugin.PluginProvider}, which it names in {@code
 * META-INF/services/org.mesoplex.core.plugin.PluginProvider}.
 */
@NullMarked
package org.mesoplex.core.model;

import org.jspecify.annotations.NullMarked;
