/** Settings as text: YAML and JSON files, assignments such as {@code edges.mu=0.6}, and presets. */
@NullMarked
package org.mesoplex.formats.settings;

import org.jspecify.annotations.NullMarked;
