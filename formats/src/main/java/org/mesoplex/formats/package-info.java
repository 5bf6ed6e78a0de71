/**
 * Reading and writing networks and partitions. {@link org.mesoplex.formats.Formats} is the entry;
 * each file format is a plugin of the kind {@link org.mesoplex.core.io.Format}.
 */
@NullMarked
package org.mesoplex.formats;

import org.jspecify.annotations.NullMarked;
