package org.mesoplex.core.detect;

import java.util.List;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.PluginKind;

/**
 * A method that finds communities. It sees the network alone, never the planted labels.
 *
 * <p>A detector is immutable, and several threads may call it at once. Its result depends only on
 * its parameters, the network and the context's seed. Run it through {@link Detectors}, which holds
 * it to this contract.
 */
@PluginKind("detector")
public interface Detector {
  /**
   * Labels every state node of the network, and no other. Long loops should call {@link
   * DetectionContext#checkpoint()}.
   *
   * @throws InputException if the method or its parameters do not fit the network
   */
  Detection detect(Network network, DetectionContext context);

  /**
   * Tells whether it starts a program that its settings name, itself or through a detector that it
   * wraps. Settings from a file need the user's consent for that.
   */
  default boolean runsPrograms() {
    return false;
  }

  /**
   * Tells whether its optional parameter {@code timeout} means what an experiment's does: the
   * seconds after which a run is ended. An experiment then takes that key over, and otherwise
   * refuses it as ambiguous.
   */
  default boolean timeoutEndsRun() {
    return false;
  }

  /**
   * Tells whether another version of Mesoplex may change what it finds, as it may for any detector
   * that calls a built-in one. If not, a study may join runs that different versions made.
   */
  default boolean dependsOnMesoplexVersion() {
    return true;
  }

  /** Returns a sentence on each of its settings that is allowed, but is probably a slip. */
  default List<String> settingWarnings() {
    return List.of();
  }
}
