/** Output that appears only when it is complete, for single files and for whole folders. */
@NullMarked
package org.mesoplex.formats.internal.output;

import org.jspecify.annotations.NullMarked;
