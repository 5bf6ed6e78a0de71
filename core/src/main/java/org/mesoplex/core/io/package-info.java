/** The interfaces through which files reach models and networks. Their readers live in formats. */
@NullMarked
package org.mesoplex.core.io;

import org.jspecify.annotations.NullMarked;
