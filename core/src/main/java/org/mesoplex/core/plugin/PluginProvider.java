package org.mesoplex.core.plugin;

import java.util.List;

/**
 * The service through which a jar lists its plugins. A provider that also implements Guice's {@code
 * Module} is installed, and so can bind the services that its plugins need. {@link
 * java.util.ServiceLoader} makes it, so it must be a public class with a public constructor without
 * arguments.
 */
public interface PluginProvider {
  /** Returns the records marked {@link Plugin}. */
  List<Class<?>> plugins();
}
