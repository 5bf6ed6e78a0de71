/** What the command needs of detection beyond its public types. Not API. */
@NullMarked
package org.mesoplex.detection.internal.shared;

import org.jspecify.annotations.NullMarked;
