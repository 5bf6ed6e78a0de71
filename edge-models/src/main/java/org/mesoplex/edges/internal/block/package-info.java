/** The samplers of the block models: plain, degree-corrected and multilayer. */
@NullMarked
package org.mesoplex.edges.internal.block;

import org.jspecify.annotations.NullMarked;
