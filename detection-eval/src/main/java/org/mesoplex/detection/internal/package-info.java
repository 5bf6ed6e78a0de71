/** Flat data structures and algorithms that several detectors share. Not API. */
@NullMarked
package org.mesoplex.detection.internal;

import org.jspecify.annotations.NullMarked;
