/** The text and the version of stored files, which the other modules of Mesoplex use too. */
@NullMarked
package org.mesoplex.formats.internal.shared;

import org.jspecify.annotations.NullMarked;
