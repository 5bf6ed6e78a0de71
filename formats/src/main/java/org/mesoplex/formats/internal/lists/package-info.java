/** Lists without a header: contacts, plain edges, and folders with a list for each layer. */
@NullMarked
package org.mesoplex.formats.internal.lists;

import org.jspecify.annotations.NullMarked;
