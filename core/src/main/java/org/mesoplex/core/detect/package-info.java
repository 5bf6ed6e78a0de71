/**
 * Detectors, which look for communities, and scores, which compare what they find with what was
 * planted.
 *
 * <p>A whole detector, listed by a {@link org.mesoplex.core.plugin.PluginProvider} like any plugin:
 *
 * <pre>{@code
 * @Plugin(name = "guess", description = "Labels every state node at random.")
 * public record Guess(@Param(description = "Number of labels.", min = 1) int sets)
 *     implements Detector {
 *   public Detection detect(Network network, DetectionContext context) {
 *     RandomStream random = context.seed().stream();
 *     return Detection.of(network.stateNodes(), (node, layer) -> random.nextInt(sets));
 *   }
 * }
 * }</pre>
 *
 * <p>A whole score, which is reported as {@code mean_exact} and {@code multilayer_exact}:
 *
 * <pre>{@code
 * @Plugin(name = "exact", description = "Whether the partitions are the same.")
 * public record Exact() implements Score {
 *   public double of(Contingency table) {
 *     return table.isMatch() ? 1 : 0;
 *   }
 * }
 * }</pre>
 */
@NullMarked
package org.mesoplex.core.detect;

import org.jspecify.annotations.NullMarked;
