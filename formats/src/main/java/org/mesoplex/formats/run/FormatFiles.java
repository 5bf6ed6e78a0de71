package org.mesoplex.formats.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.Written;
import org.slf4j.LoggerFactory;

/** Writes a run's network through a format plugin, which needs all of it in memory. */
final class FormatFiles {
  private final Formats formats;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  FormatFiles(Formats formats) {
    this.formats = formats;
  }

  /** Returns the name of the network's file, or refuses an unknown format. */
  String fileName(Layout layout) {
    Format format = writer(layout);
    return "network"
        + format.extensions().stream().findFirst().orElse("")
        + (layout.gzip() ? ".gz" : "");
  }

  private Format writer(Layout layout) {
    String name = formats.formatOf(Destination.of(Path.of("network")).as(layout.format()));
    return requireNonNull(formats.able(Format.Ability.WRITE_NETWORK).get(name));
  }

  Figures write(Generation generation, Layout layout, Path file, Ledger ledger) {
    Sample sample = generation.toSample();
    Partition partition = sample.partition();
    Map<Integer, List<EdgeList>> lists =
        sample.network().edgeLists().stream()
            .collect(
                Collectors.groupingBy(
                    list -> Math.max(list.pair().source(), list.pair().target())));
    for (int layer = 0; layer < partition.layers().count(); layer++) {
      ledger.add(
          new GeneratedLayer(
              layer, partition.layer(layer), lists.getOrDefault(layer, List.of()), Figures.NONE));
    }
    boolean stored = writer(layout).abilities().contains(Format.Ability.WRITE_PARTITION);
    Written written =
        formats.write(
            sample.network(), stored ? partition : null, Destination.of(file).as(layout.format()));
    written.losses().stream()
        .filter(reported::add)
        .forEach(
            loss ->
                LoggerFactory.getLogger(FormatFiles.class)
                    .warn("{}: {}", file.getFileName(), loss));
    return sample.figures();
  }
}
