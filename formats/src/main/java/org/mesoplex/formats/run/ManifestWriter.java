package org.mesoplex.formats.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mesoplex.core.Version;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Remark;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.formats.internal.output.Trees;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.internal.shared.Json;

/** Writes the manifest of a run whose data files are complete. */
final class ManifestWriter {
  private ManifestWriter() {}

  /**
   * What a run wrote.
   *
   * @param model the resolved model, with paths relative to the run's folder
   */
  record Contents(
      Object model,
      Layout layout,
      List<String> edgeFiles,
      String partitionFile,
      Ledger ledger,
      Figures figures) {}

  static void write(Path folder, Generation run, long seed, Contents contents) throws IOException {
    Files.writeString(
        folder.resolve(Manifest.FILE),
        text(run.model(), run.seeds(), seed, contents, sizes(folder)));
  }

  static String text(
      Model model, Seeds seeds, long seed, Contents contents, Map<String, Long> sizes) {
    Layout layout = contents.layout();
    Map<String, Object> manifest =
        ordered(
            FormatVersion.KEY,
            FormatVersion.CURRENT,
            "mesoplex_version",
            Version.current(),
            "seed",
            seed,
            "partition_seed",
            seeds.partition(),
            "edge_seed",
            seeds.edges(),
            "model",
            contents.model(),
            "network",
            network(model, contents.ledger().directed()),
            "requested",
            requested(contents.figures()),
            "realised",
            realised(contents.figures()),
            "checksum",
            contents.ledger().checksum(model.layers().count()),
            "layout",
            ordered("format", layout.format(), "gzip", layout.gzip(), "sharded", layout.sharded()),
            "partition_file",
            contents.partitionFile(),
            "edge_files",
            contents.edgeFiles(),
            "files",
            sizes);
    return Json.of(manifest);
  }

  private static Map<String, Object> network(Model model, List<LayerPair> directed) {
    EdgeShape shape = model.edges().shape();
    Layers layers = model.layers();
    return ordered(
        "nodes", model.nodes(),
        "aspects", model.aspects().stream().map(Declarations::settingsOf).toList(),
        "interlayer", shape.interlayer(),
        "weighted", shape.weighted(),
        "timestamped", shape.timestamped(),
        "directed_layers",
            directed.stream()
                .filter(p -> !p.isInterlayer())
                .map(p -> coordinates(layers, p.source()))
                .toList(),
        "directed_layer_pairs",
            directed.stream()
                .filter(LayerPair::isInterlayer)
                .map(p -> List.of(coordinates(layers, p.source()), coordinates(layers, p.target())))
                .toList());
  }

  private static List<Integer> coordinates(Layers layers, int layer) {
    return IntStream.range(0, layers.aspects().size())
        .mapToObj(a -> layers.coordinate(layer, a))
        .toList();
  }

  private static Map<String, Object> requested(Figures figures) {
    return ordered(
        "edges", figures.requested().edges(),
        "mean_degree", figures.requestedMeanDegree(),
        "inside_share", figures.requestedInsideShare());
  }

  private static Map<String, Object> realised(Figures figures) {
    Map<String, Object> realised =
        ordered(
            "state_nodes",
            figures.stateNodes(),
            "edges",
            figures.edges(),
            "mean_degree",
            figures.meanDegree(),
            "inside_share",
            figures.insideShare(),
            "edges_not_placed",
            Math.round(figures.requested().notPlaced()));
    List<Remark> remarks = figures.requested().remarks();
    if (!remarks.isEmpty()) {
      realised.put("remarks", remarks.stream().map(Remark::text).toList());
    }
    return realised;
  }

  private static Map<String, Long> sizes(Path folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (Path file : Trees.files(folder)) {
      sizes.put(file.toString().replace(File.separatorChar, '/'), Files.size(folder.resolve(file)));
    }
    return sizes;
  }

  private static Map<String, Object> ordered(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return map;
  }
}
