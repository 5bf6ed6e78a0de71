/**
 * Declaring, finding and configuring plugins.
 *
 * <p>A plugin is a public record, marked {@link org.mesoplex.core.plugin.Plugin}, that implements
 * the interface of its kind. Its components are its parameters:
 *
 * <pre>{@code
 * @Plugin(name = "star", description = "Every layer copies from layer 0.")
 * public record Star(@Param(description = "Copying probability.", min = 0, max = 1) double p)
 *     implements DependencyStructure {
 *   public DependencyTensor tensor(int nodes, Layers layers) {
 *     return (layer, row) -> row.copy(0, layer == 0 ? 0 : p);
 *   }
 * }
 *
 * public final class MyPlugins implements PluginProvider {
 *   public List<Class<?>> plugins() {
 *     return List.of(Star.class);
 *   }
 * }
 * }</pre>
 *
 * <p>The jar names the provider in {@code
 * META-INF/services/org.mesoplex.core.plugin.PluginProvider}.
 */
@NullMarked
package org.mesoplex.core.plugin;

import org.jspecify.annotations.NullMarked;
