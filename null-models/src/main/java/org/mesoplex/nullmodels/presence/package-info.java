/** The built-in presence models: which nodes are in which layers. */
@NullMarked
package org.mesoplex.nullmodels.presence;

import org.jspecify.annotations.NullMarked;
