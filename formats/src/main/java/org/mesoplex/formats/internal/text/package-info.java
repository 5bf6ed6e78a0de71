/** The one place where bytes become text, rows and numbers, however a file was saved. */
@NullMarked
package org.mesoplex.formats.internal.text;

import org.jspecify.annotations.NullMarked;
