/** Words and numbers for messages, which the other modules of Mesoplex use too. */
@NullMarked
package org.mesoplex.core.internal.shared;

import org.jspecify.annotations.NullMarked;
