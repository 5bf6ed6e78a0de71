package org.mesoplex.core.plugin;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The class loader of one plugin jar. */
final class JarLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  JarLoader(URL jar, ClassLoader parent) {
    super(new URL[] {jar}, parent);
  }

  /**
   * Runs code with a plugin jar's loader as the thread's context loader, which is where {@code
   * ServiceLoader.load} and many libraries look. Any other loader changes nothing.
   */
  static <T> T within(@Nullable ClassLoader loader, Supplier<T> code) {
    if (!(loader instanceof JarLoader)) {
      return code.get();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return code.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
