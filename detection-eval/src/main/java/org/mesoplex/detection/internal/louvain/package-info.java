/** Modularity in factored form, and the moves that optimise it level by level. Not API. */
@NullMarked
package org.mesoplex.detection.internal.louvain;

import org.jspecify.annotations.NullMarked;
