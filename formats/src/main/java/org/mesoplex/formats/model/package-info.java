/** Models by name: from a model file, a preset, or the manifest of a finished run. */
@NullMarked
package org.mesoplex.formats.model;

import org.jspecify.annotations.NullMarked;
