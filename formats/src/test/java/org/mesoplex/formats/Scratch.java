package org.mesoplex.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.testkit.NetworkFacts;

/** Writes files into a test's folder and reads them, keeping the notes. */
final class Scratch {
  static final Formats FORMATS = Formats.discover();
  static final Set<Feature> ALL = EnumSet.allOf(Feature.class);

  final List<String> notes = new ArrayList<>();
  private final Path folder;

  Scratch(Path folder) {
    this.folder = folder;
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Source source(Path file, ReadOptions options) {
    return new Source(file, options, notes::add);
  }

  Source source(Path file) {
    return source(file, ReadOptions.DEFAULT);
  }

  Network read(String name, String text) {
    return read(name, text, ReadOptions.DEFAULT);
  }

  Network read(String name, String text, ReadOptions options) {
    return FORMATS.read(source(file(name, text), options));
  }

  /** Copies a file that NumPy, SciPy, pandas or h5py wrote for these tests. */
  Path fixture(String name) {
    try (InputStream in = Scratch.class.getResourceAsStream("/arrays/" + name)) {
      return file(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Network read(Path file) {
    return FORMATS.read(source(file));
  }

  Network read(Path file, ReadOptions options) {
    return FORMATS.read(source(file, options));
  }

  Set<Set<String>> communities(Path file, Network network) {
    return NetworkFacts.communities(FORMATS.readPartition(source(file), network));
  }

  /** Returns the numbers of nodes, layers and edges. */
  static List<Integer> counts(Network network) {
    return List.of(network.nodes().size(), network.layers().count(), (int) network.edgeCount());
  }

  /** Zips files, given as a name and its text in turn. */
  static byte[] zip(String... files) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < files.length; i += 2) {
        out.putNextEntry(new ZipEntry(files[i]));
        out.write(files[i + 1].getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static List<String> edges(Network network) {
    return NetworkFacts.of(network, Set.of());
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
