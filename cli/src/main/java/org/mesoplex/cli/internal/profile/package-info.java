/**
 * The report on one partition of a network: what each community and node is like ({@link
 * org.mesoplex.cli.internal.profile.Profile}), as tables and as a page to explore.
 */
@NullMarked
package org.mesoplex.cli.internal.profile;

import org.jspecify.annotations.NullMarked;
