package org.mesoplex.core.generate;

import static org.mesoplex.core.Mention.setting;

import java.util.Locale;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.FeatureModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Overlap;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.plugin.PluginFaults;

/** Estimates the heap that a run needs, so that one too large is refused before sampling. */
final class MemoryPlan {
  private static final double BASE_BYTES = 24e6;
  private static final double BYTES_PER_LAYER = 250;

  /** The collector cannot fill the whole heap with large arrays. */
  private static final double USABLE_SHARE = 0.8;

  private final double partitionBytes;
  private final double layerBytes;
  private final double allEdgesBytes;
  private final double classBytes;

  MemoryPlan(Model model, EdgeSampler sampler) {
    double largest = 0;
    double total = 0;
    double working = 0;
    int layers = model.layers().count();
    for (int layer = 0; layer < layers; layer++) {
      double edges = sampler.expectedEdges(layer);
      largest = Math.max(largest, edges);
      total += edges;
      working = Math.max(working, sampler.workingBytes(layer, model.nodes()));
    }
    if (largest > 0.99 * EdgeList.MAX_SIZE) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "A layer would have about %.2g edges, and one layer holds at most %d. Use fewer nodes"
                  + " or lower degrees.",
              largest,
              EdgeList.MAX_SIZE));
    }
    EdgeShape shape = model.edges().shape();
    int edgeBytes = 8 + (shape.weighted() ? 8 : 0) + (shape.timestamped() ? 8 : 0);
    partitionBytes = partitionBytes(model);
    classBytes = classBytes(model);
    layerBytes = largest * edgeBytes + working + featureBytes(model);
    allEdgesBytes = total * edgeBytes + layers * featureBytes(model);
  }

  /** Refuses early, since preparing plugins may itself take memory per node or time per layer. */
  static void requireRoomForPartition(Model model) {
    require(partitionBytes(model) + classBytes(model), "at least");
  }

  /** Throws unless the heap holds the partition and at least one layer of edges. */
  void requireRoom(boolean keepsEdges) {
    require(Math.max(heldBytes(keepsEdges) + layerBytes, partitionBytes + classBytes), "about");
  }

  /** Returns how many layers of edges fit in the heap at once. */
  int layersAtOnce(boolean keepsEdges) {
    return Math.max(1, (int) ((usableBytes() - heldBytes(keepsEdges)) / Math.max(1, layerBytes)));
  }

  /** Returns the heap that drawing the largest layer takes, apart from the partition. */
  double layerBytes() {
    return layerBytes;
  }

  private double heldBytes(boolean keepsEdges) {
    return partitionBytes + (keepsEdges ? allEdgesBytes : 0);
  }

  private static double partitionBytes(Model model) {
    // A label takes one byte if there are few, and seldom more than two.
    Overlap overlap = model.overlap();
    int memberships = overlap == null ? 1 : overlap.memberships();
    return BASE_BYTES
        + model.layers().count() * (BYTES_PER_LAYER + 2.0 * model.nodes() * memberships);
  }

  private static double classBytes(Model model) {
    Overlap overlap = model.overlap();
    // Further memberships are drawn for all nodes, and then sorted into a cover a layer at a time.
    int further = overlap == null ? 0 : overlap.memberships();
    return model.nodes() * (4.0 * further + (4 + 2.0 * further) * model.layers().classSize());
  }

  private static double featureBytes(Model model) {
    FeatureModel features = model.features();
    return features == null
        ? 0
        : 8.0 * model.nodes() * PluginFaults.call(features, features::dimensions);
  }

  private static double usableBytes() {
    return USABLE_SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  private static void require(double bytes, String qualifier) {
    if (bytes > usableBytes()) {
      // A fifth on top, since some collectors keep part of -Xmx to themselves.
      String needed = size(1.2 * bytes / USABLE_SHARE);
      throw new InputException(
          Message.of(
              "This model needs "
                  + qualifier
                  + " "
                  + needed.toUpperCase(Locale.ROOT)
                  + "B of heap, and Java has "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB. Give it more with ",
              setting("heap", needed).worded("-Xmx" + needed),
              ", or make the model smaller."));
    }
  }

  private static String size(double bytes) {
    long megabytes = (long) Math.ceil(bytes / (1 << 20));
    return megabytes < 2048 ? megabytes + "m" : (megabytes + 1023) / 1024 + "g";
  }
}
