package org.mesoplex.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.HistoryScores;
import org.mesoplex.detection.score.LayerSimilarity;
import org.mesoplex.detection.score.LevelMatch;

/** What {@code score} prints about two partitions. */
public record ScoreReport(
    Partition planted, Partition found, Comparison comparison, List<LevelMatch> levels) {

  public Map<String, Object> toJson(boolean layerNmi) {
    Map<String, Object> all = totals();
    if (!levels.isEmpty()) {
      all.put("levels", levelRows());
    }
    all.put("per_layer", LayerRows.forJson(planted.layers(), layers()::get));
    if (layerNmi) {
      forBoth((name, partition) -> all.put(name + "_layer_nmi", matrix(partition)));
    }
    return all;
  }

  public void print(Terminal terminal, boolean perLayer, boolean layerNmi) {
    Printout.print(terminal, totals(), false);
    if (!levels.isEmpty()) {
      print(terminal, levelRows());
    }
    if (perLayer) {
      print(terminal, layers());
    }
    if (layerNmi) {
      forBoth(
          (name, partition) -> {
            terminal.out().println("\n" + name + "_layer_nmi");
            Printout.table(terminal, matrix(partition));
          });
    }
  }

  private static void print(Terminal terminal, List<Map<String, Object>> records) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.copyOf(records.get(0).keySet()));
    records.forEach(row -> rows.add(List.copyOf(row.values())));
    terminal.out().println();
    Printout.table(terminal, rows);
  }

  private List<Map<String, Object>> levelRows() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (LevelMatch match : levels) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("level", match.level());
      row.put("found_level", match.foundLevel());
      row.putAll(match.comparison().figures());
      rows.add(row);
    }
    return rows;
  }

  private void forBoth(BiConsumer<String, Partition> action) {
    action.accept("planted", planted);
    action.accept("found", found);
  }

  private Map<String, Object> totals() {
    Map<String, Object> totals = new LinkedHashMap<>(comparison.figures());
    Layers layers = planted.layers();
    if (layers.firstOrdered() >= 0 && layers.aspect(layers.firstOrdered()).size() > 1) {
      totals.putAll(HistoryScores.of(planted, found).figures());
    }
    totals.put("state_nodes", comparison.stateNodes());
    forBoth(
        (name, partition) -> {
          List<Aspect> aspects = partition.layers().aspects();
          for (int a = 0; a < aspects.size(); a++) {
            String key =
                name + "_persistence" + (aspects.size() > 1 ? "_" + aspects.get(a).name() : "");
            totals.put(key, LayerSimilarity.persistence(partition, a));
          }
        });
    return totals;
  }

  private List<Map<String, Object>> layers() {
    List<Map<String, Object>> layers = new ArrayList<>();
    for (int layer = 0; layer < planted.layers().count(); layer++) {
      Map<String, Object> row =
          new LinkedHashMap<>(Map.of("layer", LayerRows.name(planted.layers(), layer)));
      for (Comparison.Result result : comparison.results()) {
        row.put(result.key(), result.perLayer().get(layer));
      }
      layers.add(row);
    }
    return layers;
  }

  private static List<List<?>> matrix(Partition partition) {
    return Arrays.stream(LayerSimilarity.nmiMatrix(partition))
        .<List<?>>map(row -> Arrays.stream(row).boxed().toList())
        .toList();
  }
}
