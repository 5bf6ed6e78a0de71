/** What passes between Java and Python: JSON, with long arrays beside it. */
@NullMarked
package org.mesoplex.cli.python.wire;

import org.jspecify.annotations.NullMarked;
