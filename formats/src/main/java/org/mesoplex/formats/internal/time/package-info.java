/** Dates and times as files spell them, and the layers that they are cut into. */
@NullMarked
package org.mesoplex.formats.internal.time;

import org.jspecify.annotations.NullMarked;
