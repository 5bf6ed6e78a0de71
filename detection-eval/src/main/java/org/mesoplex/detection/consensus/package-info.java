/** One partition, with a confidence, from many runs of any detector. */
@NullMarked
package org.mesoplex.detection.consensus;

import org.jspecify.annotations.NullMarked;
