/** Runs a user's own program, in any language, as a detector. */
@NullMarked
package org.mesoplex.detection.command;

import org.jspecify.annotations.NullMarked;
