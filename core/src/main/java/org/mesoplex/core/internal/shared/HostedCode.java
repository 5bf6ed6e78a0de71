package org.mesoplex.core.internal.shared;

import java.util.function.Supplier;

/**
 * A plugin that stands for a function of the program in which Mesoplex runs, such as a notebook.
 * That program is the host, and runs one function at a time.
 */
public interface HostedCode extends OwnParameters {

  /** The parameter that names the function. The others tell one version of it from another. */
  String NAME = "function";

  /** Returns what messages call it, to start a sentence. */
  String title();

  /** Waits until the host is free, and keeps it for some work. */
  <T> T inTurn(Supplier<T> work);
}
