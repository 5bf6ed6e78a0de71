/** The JSON files of MultilayerGM-py. */
@NullMarked
package org.mesoplex.formats.internal.gm;

import org.jspecify.annotations.NullMarked;
