/**
 * The plugin kind {@link org.mesoplex.core.io.Format}, the builders that turn a file's rows into a
 * network or partition, and the services through which a model reads its files. The built-in
 * formats and those services live in the formats module.
 */
@NullMarked
package org.mesoplex.core.io;

import org.jspecify.annotations.NullMarked;
