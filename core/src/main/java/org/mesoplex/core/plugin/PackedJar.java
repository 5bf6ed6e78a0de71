package org.mesoplex.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Explains missing plugins in an application that is packed into one jar. Every module has a
 * service file of the same name, and packing keeps only one unless it is told to merge them.
 */
final class PackedJar {
  /** How each module names its provider. */
  private static final String PROVIDER = "org/mesoplex/\\w+/\\w+Plugins\\.class";

  private PackedJar() {}

  /** Says what to do, if the jar that holds this class has providers that it does not list. */
  static Optional<String> fault() {
    String path = PluginFaults.sourceOf(PackedJar.class);
    List<String> lost;
    try (JarFile jar = new JarFile(path)) {
      JarEntry services = jar.getJarEntry(PluginJars.SERVICE_FILE);
      String listed =
          services == null ? "" : new String(jar.getInputStream(services).readAllBytes(), UTF_8);
      lost =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches(PROVIDER))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .filter(name -> !listed.contains(name))
              .sorted()
              .toList();
    } catch (IOException notAJar) {
      return Optional.empty();
    }
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(
            path
                + " packs several modules, but its "
                + PluginJars.SERVICE_FILE
                + " lacks "
                + String.join(", ", lost)
                + ". Merge the service files when you pack it: with ServicesResourceTransformer in"
                + " Maven Shade, or mergeServiceFiles() in Gradle Shadow.");
  }
}
