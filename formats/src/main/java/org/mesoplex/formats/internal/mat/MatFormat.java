package org.mesoplex.formats.internal.mat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Arcs;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.text.TextInput;

/** MAT files. Both layouts are read; GenLouvain's is written. */
@Plugin(
    name = "mat",
    description =
        "MATLAB's cell array A of sparse matrices, as GenLouvain takes it, with the partition S.")
public record MatFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<String> extensions() {
    return List.of(".mat");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    if (Files.isDirectory(source.file())) {
      return Match.NONE;
    }
    byte[] header = TextInput.firstBytes(source, MatParser.HEADER);
    boolean octaveText = !head.isEmpty() && head.get(0).startsWith("# Created by Octave");
    boolean otherVersion =
        source.plainName().endsWith(".mat") && head.isEmpty() && header.length > 0;
    return MatParser.isMat(header) || octaveText || otherVersion
        ? Match.certain("MAT file")
        : Match.NONE;
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    return recognize(source, head);
  }

  @Override
  public Network read(Source source) {
    return new MatReader(source).network();
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return new MatReader(source).partition();
  }

  @Override
  public Set<Feature> holds(Network network) {
    Set<Feature> held =
        EnumSet.complementOf(
            EnumSet.of(Feature.TIMESTAMPS, Feature.INTERLAYER_EDGES, Feature.SWITCHING));
    if (!Sides.areOnlyAttribute(network)) {
      held.remove(Feature.NODE_ATTRIBUTES);
    }
    return held;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    if (network.nodes().size() == 0) {
      throw new InputException("A network without nodes has no matrices. Choose another format.");
    }
    if (Arcs.anyWeight(network, weight -> weight == 0)) {
      losses.accept("edges of weight 0 are left out.");
    }
    MatWriter writer = new MatWriter(network, losses);
    writer.addMatrices();
    if (partition != null) {
      writer.addPartition("S", partition, 1);
    }
    writer.write(file);
  }
}
