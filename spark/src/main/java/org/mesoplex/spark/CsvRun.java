package org.mesoplex.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.spark.api.java.JavaRDD;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.formats.run.LayerReceipt;
import org.mesoplex.formats.run.RunPieces;

/** Writes a sharded CSV run. Tasks write all rows; the driver strings the partition's together. */
final class CsvRun {
  private CsvRun() {}

  static void writeLayers(
      JavaRDD<GeneratedLayer> layers, ShippedRun shipped, boolean gzip, SharedFolder folder) {
    Wire.run(
        () ->
            layers.foreachPartition(
                task -> {
                  RunPieces files = new RunPieces(shipped.open(), gzip);
                  while (task.hasNext()) {
                    writeLayer(task.next(), files, folder);
                  }
                }));
  }

  private static void writeLayer(GeneratedLayer layer, RunPieces files, SharedFolder folder)
      throws IOException {
    folder.write(partitionRows(layer.layer()), out -> files.writePartitionRows(layer, out));
    if (!layer.edges().isEmpty()) {
      folder.write(files.shardFile(layer.layer()), out -> files.writeShard(layer, out));
    }
  }

  private static String partitionRows(int layer) {
    return SharedFolder.SCRATCH + "/partition-" + layer;
  }

  static RunPieces.Listing finish(RunPieces files, List<LayerReceipt> layers, SharedFolder folder)
      throws IOException {
    folder.write(
        files.partitionFile(),
        file -> {
          try (OutputStream out = files.startPartition(file)) {
            for (LayerReceipt layer : layers) {
              try (InputStream rows = folder.read(partitionRows(layer.layer()))) {
                IOUtils.copy(rows, out, 1 << 18);
              }
            }
          }
        });
    Optional<String> nodes = files.nodesFile();
    if (nodes.isPresent()) {
      folder.write(nodes.get(), files::writeNodes);
    }
    List<String> shards =
        layers.stream()
            .filter(LayerReceipt::hasShard)
            .map(layer -> files.shardFile(layer.layer()))
            .toList();
    return new RunPieces.Listing(files.layout(), files.partitionFile(), shards, folder.sizes());
  }
}
