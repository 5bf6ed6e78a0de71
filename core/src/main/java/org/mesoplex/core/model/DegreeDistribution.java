package org.mesoplex.core.model;

import org.mesoplex.core.plugin.PluginKind;

/** Gives each state node an expected degree. Immutable, and asked once for each network. */
@PluginKind("degree distribution")
@FunctionalInterface
public interface DegreeDistribution {
  /** Returns the degrees for one network. */
  ExpectedDegrees prepare(EdgeContext context);
}
