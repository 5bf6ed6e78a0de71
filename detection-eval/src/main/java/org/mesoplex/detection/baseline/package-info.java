/** The two baselines that a multilayer method has to beat: each layer alone, and their sum. */
@NullMarked
package org.mesoplex.detection.baseline;

import org.jspecify.annotations.NullMarked;
