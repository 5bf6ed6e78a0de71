package org.mesoplex.spark;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.RunPieces;

/** Writes a run as two Parquet tables, with the session's Parquet settings. */
final class ParquetRun {
  private static final String EDGES = "edges";
  private static final String PARTITION = "partition";

  private ParquetRun() {}

  static RunPieces.Listing write(Dataset<Row> edges, Dataset<Row> partition, SharedFolder folder)
      throws IOException {
    Wire.run(
        () -> {
          edges.write().parquet(folder.path(EDGES).toString());
          partition.write().parquet(folder.path(PARTITION).toString());
        });
    for (String name : folder.sizes().keySet()) {
      // Hadoop's checksums and markers. The manifest takes their place.
      if (name.matches("(" + EDGES + "|" + PARTITION + ")/[._].*")) {
        folder.delete(name);
      }
    }
    SortedMap<String, Long> sizes = folder.sizes();
    List<String> edgeFiles =
        sizes.keySet().stream().filter(name -> name.startsWith(EDGES + "/")).toList();
    return new RunPieces.Listing(new Layout("parquet", false, false), PARTITION, edgeFiles, sizes);
  }
}
