/** GraphML, read with the JDK's streaming parser and without any entity or DTD. */
@NullMarked
package org.mesoplex.formats.internal.graphml;

import org.jspecify.annotations.NullMarked;
