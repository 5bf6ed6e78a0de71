/**
 * Tests that plugin authors inherit. Extend the contract for your kind of plugin and return an
 * instance; JUnit 5 then runs the checks that the built-in plugins pass:
 *
 * <pre>{@code
 * class StarTest extends DependencyStructureContract {
 *   protected DependencyStructure structure(int nodes, Layers layers) {
 *     return new Star(0.9);
 *   }
 * }
 * }</pre>
 *
 * <p>A contract cannot know a plugin's law. Test that with {@link org.mesoplex.testkit.Statistics}.
 * All tests use fixed seeds and share no state.
 */
@NullMarked
package org.mesoplex.testkit;

import org.jspecify.annotations.NullMarked;
