/** The built-in events: what a copied label becomes when communities merge, split, begin or end. */
@NullMarked
package org.mesoplex.dependencies.events;

import org.jspecify.annotations.NullMarked;
