package org.mesoplex.formats.internal.rows;

import java.io.IOException;
import java.io.OutputStream;
import org.mesoplex.core.generate.GeneratedLayer;

/** Writes a table of a run layer by layer, so that each layer may come from another machine. */
public interface LayerCsv {
  void writeHeader(OutputStream out) throws IOException;

  void writeRows(GeneratedLayer layer, OutputStream out) throws IOException;
}
