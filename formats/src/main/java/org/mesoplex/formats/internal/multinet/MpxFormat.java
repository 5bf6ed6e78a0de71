package org.mesoplex.formats.internal.multinet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.table.PartitionTable;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;

/** multinet's .mpx in its old and current dialects, and its community files. */
@Plugin(name = "mpx", description = "multinet's .mpx, old and current, and its community files.")
public record MpxFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<String> extensions() {
    return List.of(".mpx");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    String reading = "node node layer";
    if (hasSections(head)) {
      return Match.certain(reading);
    }
    if (source.plainName().endsWith(".mpx") && !head.isEmpty()) {
      return Match.likely(reading);
    }
    Shape shape = Shape.of(head);
    return shape.width() == 3 && shape.dialect().delimiter() != Dialect.BLANKS
        ? Match.possible(reading)
        : Match.NONE;
  }

  /** Other formats have comments such as "# Edges", so a header must touch its mark. */
  private static boolean hasSections(List<String> head) {
    return head.stream()
        .map(Rows::trimmed)
        .filter(line -> !line.isEmpty() && !line.startsWith("--"))
        .findFirst()
        .filter(line -> !line.startsWith("# "))
        .flatMap(Section::of)
        .isPresent();
  }

  @Override
  public Network read(Source source) {
    return new MpxReader(source).read();
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    if (shape.width() != 3
        || hasSections(head)
        || source.plainName().endsWith(".mpx")
        || (shape.distinct(2) < shape.rows().size() - 1 && shape.isNumeric(0, 1))) {
      return Match.NONE;
    }
    boolean oneLayer = shape.rows().stream().map(row -> row.get(1)).distinct().count() == 1;
    boolean likely =
        oneLayer
            || shape.distinct(1) < shape.rows().size()
            || (!shape.isNumeric(1) && shape.isNumeric(2))
            || source.plainName().endsWith(MpxWriter.COMMUNITIES);
    boolean otherHeader =
        shape.rows().get(0).stream().anyMatch(cell -> cell.equalsIgnoreCase("node"));
    return likely && !otherHeader
        ? Match.likely("node layer community")
        : Match.possible("node layer community");
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return PartitionTable.readHeaderless(source);
  }

  @Override
  public Set<Feature> holds(Network network) {
    return EnumSet.complementOf(
        EnumSet.of(
            Feature.TIMESTAMPS, Feature.SWITCHING, Feature.SEVERAL_ASPECTS, Feature.ASPECT_NAMES));
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    MpxWriter writer = new MpxWriter(network, losses);
    writer.write(file);
    if (partition != null) {
      writer.writeCommunities(partition, file);
    }
  }
}
