/** Whether the copying process has run long enough. */
@NullMarked
package org.mesoplex.detection.diagnose;

import org.jspecify.annotations.NullMarked;
