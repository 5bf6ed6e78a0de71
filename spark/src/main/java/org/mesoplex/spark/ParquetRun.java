package org.mesoplex.spark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.mesoplex.core.InputException;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.RunPieces;

/** Writes a run as two Parquet tables, with the session's Parquet settings. */
final class ParquetRun {
  static final String EDGES = "edges";
  static final String PARTITION = "partition";

  private ParquetRun() {}

  static RunPieces.Listing write(Map<String, Dataset<Row>> tables, SharedFolder folder)
      throws IOException {
    tables.values().forEach(ParquetRun::requireDistinctColumns);
    Wire.run(
        () -> tables.forEach((name, rows) -> rows.write().parquet(folder.path(name).toString())));
    // Listed once, since an attempt that Spark has killed may yet add a temporary file.
    SortedMap<String, Long> sizes = new TreeMap<>();
    for (Map.Entry<String, Long> file : folder.sizes().entrySet()) {
      // Hadoop's checksums and markers. The manifest takes their place.
      if (file.getKey().matches("(" + String.join("|", tables.keySet()) + ")/[._].*")) {
        folder.delete(file.getKey());
      } else {
        sizes.put(file.getKey(), file.getValue());
      }
    }
    List<String> edgeFiles =
        sizes.keySet().stream().filter(name -> name.startsWith(EDGES + "/")).toList();
    return new RunPieces.Listing(new Layout("parquet", false, false), PARTITION, edgeFiles, sizes);
  }

  /** By default Spark ignores case, and can neither write nor read a table with such columns. */
  private static void requireDistinctColumns(Dataset<Row> table) {
    Map<String, String> seen = new HashMap<>();
    for (String name : table.columns()) {
      String other = seen.put(name.toLowerCase(Locale.ROOT), name);
      if (other != null) {
        throw new InputException(
            "Spark takes '" + other + "' and '" + name + "' for one column. Rename one aspect.");
      }
    }
  }
}
