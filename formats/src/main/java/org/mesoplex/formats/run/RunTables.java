package org.mesoplex.formats.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.SplitGeneration;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.FeatureModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.internal.rows.BlockGzip;
import org.mesoplex.formats.internal.rows.DegreeCsv;
import org.mesoplex.formats.internal.rows.EventCsv;
import org.mesoplex.formats.internal.rows.FeatureCsv;
import org.mesoplex.formats.internal.rows.LayerCsv;
import org.mesoplex.formats.internal.rows.NodeCsv;
import org.mesoplex.formats.internal.rows.PartitionCsv;

/**
 * The tables of a run beside its edges, by the names of their files.
 *
 * @param byLayer those that have rows for each layer
 * @param whole those that are written at once
 */
record RunTables(Map<String, LayerCsv> byLayer, Map<String, Whole> whole) {
  static final String PARTITION = "partition";
  static final String MEMBERSHIPS = "memberships";
  static final String FEATURES = "features";
  static final String DEGREES = "degrees";
  static final String NODES = "nodes";

  /** A table that is small enough for one machine. */
  interface Whole {
    void write(OutputStream out) throws IOException;
  }

  static RunTables of(Generation run, Layout layout, boolean degrees) {
    Partition planted = run.partition();
    RunTables tables =
        of(
            run.model(),
            layout,
            planted.nodes(),
            planted.layers(),
            planted.communities(),
            planted.overlaps(),
            run.nodeAttributes(),
            run::events);
    if (degrees) {
      tables.byLayer.put(layout.csvFile(DEGREES), new DegreeCsv(run));
    }
    return tables;
  }

  static RunTables of(SplitGeneration run, Layout layout) {
    return of(
        run.model(),
        layout,
        run.nodes(),
        run.layers(),
        run.communities(),
        run.overlaps(),
        run.nodeAttributes(),
        run::events);
  }

  private static RunTables of(
      Model model,
      Layout layout,
      Names nodes,
      Layers layers,
      Names communities,
      boolean overlaps,
      Map<String, List<String>> attributes,
      Supplier<List<Event>> events) {
    Map<String, LayerCsv> byLayer = new LinkedHashMap<>();
    byLayer.put(
        layout.csvFile(PARTITION),
        PartitionCsv.ofFirstCommunities(nodes, layers, communities, model.hierarchy()));
    if (overlaps || model.overlap() != null) {
      byLayer.put(
          layout.csvFile(MEMBERSHIPS), PartitionCsv.ofMemberships(nodes, layers, communities));
    }
    FeatureModel features = model.features();
    if (features != null) {
      byLayer.put(
          layout.csvFile(FEATURES),
          new FeatureCsv(nodes, layers, Features.numbered(features.dimensions())));
    }
    Map<String, Whole> whole = new LinkedHashMap<>();
    if (!attributes.isEmpty()) {
      whole.put(layout.csvFile(NODES), out -> NodeCsv.write(nodes, attributes, out));
    }
    if (model.events() != null) {
      whole.put(layout.csvFile("events"), out -> EventCsv.write(events.get(), layers, out));
    }
    return new RunTables(byLayer, whole);
  }

  /** Writes all of them from one machine. */
  void write(Generation run, Path folder, Workers workers) throws IOException {
    for (Map.Entry<String, LayerCsv> table : byLayer.entrySet()) {
      try (OutputStream out = BlockGzip.create(folder.resolve(table.getKey()), workers)) {
        table.getValue().writeHeader(out);
        for (int layer = 0; layer < run.model().layers().count(); layer++) {
          // Features are drawn on request, so only their own table asks for them.
          GeneratedLayer rows =
              table.getValue() instanceof FeatureCsv
                  ? run.withoutEdges(layer)
                  : new GeneratedLayer(
                      layer, run.partition().layer(layer), List.of(), Figures.NONE);
          table.getValue().writeRows(rows, out);
        }
      }
    }
    for (Map.Entry<String, Whole> table : whole.entrySet()) {
      try (OutputStream out = BlockGzip.create(folder.resolve(table.getKey()), workers)) {
        table.getValue().write(out);
      }
    }
  }
}
