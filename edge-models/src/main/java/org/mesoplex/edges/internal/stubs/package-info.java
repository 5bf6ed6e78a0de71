/** The configuration model: whole degrees, and the pairing of their stubs into a simple graph. */
@NullMarked
package org.mesoplex.edges.internal.stubs;

import org.jspecify.annotations.NullMarked;
