package org.mesoplex.core.model;

import org.mesoplex.core.plugin.Param;

/**
 * Puts some nodes, the same in all layers, in several communities. Each membership has a copying
 * process of its own, so two may hold the same label, which then counts once. Immutable.
 */
public record Overlap(
    @Param(description = "The share of the nodes that overlap.", min = 0, max = 1) double share,
    @Param(
            description = "The memberships of each of those nodes.",
            defaultValue = "2",
            min = 2,
            max = 64)
        int memberships) {}
