package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.model.PairDegrees;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/**
 * Writes {@code degrees.csv}: the degrees that an edge model asked for, as a model can read them.
 */
public final class DegreeCsv implements LayerCsv {
  private final Generation run;
  private final Partition partition;
  private final NameCells nodes;
  private final boolean interlayer;

  /** Whether the two ends of a pair of layers can differ: by direction, or as two layers. */
  private final boolean twoEnds;

  /** Refuses an edge model that asks for no degrees. */
  public DegreeCsv(Generation run) {
    this.run = run;
    partition = run.partition();
    nodes = new NameCells(partition.nodes());
    interlayer = run.model().edges().shape().interlayer();
    int count = partition.layers().count();
    if (IntStream.range(0, count).allMatch(layer -> run.degrees(layer).isEmpty())) {
      throw new InputException(
          Message.of(
              "The edge model has no degrees to write. Leave out ",
              setting("degrees"),
              ", or use a model with degrees, such as dcsbm."));
    }
    twoEnds =
        interlayer
            || IntStream.range(0, count)
                .anyMatch(
                    layer -> run.degrees(layer).stream().anyMatch(own -> own.pair().directed()));
  }

  @Override
  public void writeHeader(OutputStream out) throws IOException {
    Layers layers = partition.layers();
    String place =
        interlayer
            ? NameCells.headings(layers, "source_") + NameCells.headings(layers, "target_")
            : NameCells.headings(layers, "");
    out.write(("node" + place + (twoEnds ? ",degree,in_degree\n" : ",degree\n")).getBytes(UTF_8));
  }

  @Override
  public void writeRows(GeneratedLayer layer, OutputStream out) throws IOException {
    RowBuffer rows = new RowBuffer(out);
    for (PairDegrees degrees : run.degrees(layer.layer())) {
      addRows(degrees, rows);
    }
    rows.flush();
  }

  private void addRows(PairDegrees degrees, RowBuffer rows) throws IOException {
    Layers layers = partition.layers();
    Labels sources = partition.layer(degrees.pair().source());
    Labels targets = partition.layer(degrees.pair().target());
    String place =
        NameCells.elements(layers, degrees.pair().source())
            + (interlayer ? NameCells.elements(layers, degrees.pair().target()) : "");
    for (int node = 0; node < sources.size(); node++) {
      if (sources.isPresent(node) || targets.isPresent(node)) {
        nodes.write(node, rows);
        rows.text(
            place
                + ","
                + Cells.number(sources.isPresent(node) ? degrees.out().applyAsDouble(node) : 0));
        if (twoEnds) {
          rows.text(
              "," + Cells.number(targets.isPresent(node) ? degrees.in().applyAsDouble(node) : 0));
        }
        rows.ascii('\n');
      }
    }
  }
}
