package org.mesoplex.spark;

/** The form in which a network is written. Each has a {@code manifest.json}. */
public enum Storage {
  /** The folder that {@code mesoplex generate --shards} writes, which every command reads. */
  CSV,
  /** The same with {@code --gzip}. */
  CSV_GZIP,
  /** Two Parquet tables, in the folders {@code edges} and {@code partition}. */
  PARQUET
}
