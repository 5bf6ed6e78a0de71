/**
 * Multilayer networks and partitions. Nodes, layers and labels are numbered from 0; {@link
 * org.mesoplex.core.network.Names} holds what users call them. Everything but builders is
 * immutable.
 */
@NullMarked
package org.mesoplex.core.network;

import org.jspecify.annotations.NullMarked;
