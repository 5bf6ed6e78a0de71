/** The point processes that turn edges into timestamped events. */
@NullMarked
package org.mesoplex.edges.internal.events;

import org.jspecify.annotations.NullMarked;
