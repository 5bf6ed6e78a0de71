/** What stands between a format and the user: choosing it, fitting data to it, and safe output. */
@NullMarked
package org.mesoplex.formats.internal.convert;

import org.jspecify.annotations.NullMarked;
