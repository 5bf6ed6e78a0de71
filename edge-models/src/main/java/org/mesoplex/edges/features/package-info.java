/** The built-in feature models: what is observed of a state node beside its edges. */
@NullMarked
package org.mesoplex.edges.features;

import org.jspecify.annotations.NullMarked;
