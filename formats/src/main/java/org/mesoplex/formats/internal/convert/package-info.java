/** What stands between a format and the user: choosing it, and fitting data to it. */
@NullMarked
package org.mesoplex.formats.internal.convert;

import org.jspecify.annotations.NullMarked;
