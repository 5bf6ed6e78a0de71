package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.DetectionTimeoutException;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** What every {@link Detector} must do. Extend it, and give your detector. */
public abstract class DetectorContract {
  private static final int GROUP = 8;
  private static final Layers MULTIPLEX = Layers.of(Aspect.unordered("layer", 3));
  private static final Layers TEMPORAL = Layers.of(Aspect.ordered("time", 4));
  private static final Layers TWO_ASPECTS =
      Layers.of(Aspect.unordered("layer", 2), Aspect.ordered("time", 3));

  protected abstract Detector detector();

  private Detection detect(Network network) {
    Detection found = Detectors.run(detector(), network, DetectionContext.of(1));
    found.figures().forEach((key, value) -> assertTrue(Double.isFinite(value), key + " " + value));
    requirePlain(found.details());
    return found;
  }

  private static void requirePlain(Object detail) {
    if (detail instanceof Map<?, ?> map) {
      map.keySet().forEach(key -> assertTrue(key instanceof String, "a key must be text: " + key));
      map.values().forEach(DetectorContract::requirePlain);
    } else if (detail instanceof List<?> list) {
      list.forEach(DetectorContract::requirePlain);
    } else {
      assertTrue(
          detail instanceof String || detail instanceof Number || detail instanceof Boolean,
          "a detail must be text, a number, a boolean, a list or a map: " + detail);
    }
  }

  /** Returns layers that each hold the cliques of every {@link #GROUP} nodes, joined in a chain. */
  private static Network cliques(StateNodes stateNodes, boolean directed, boolean weighted) {
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < stateNodes.layers().count(); layer++) {
      EdgeList.Builder edges = EdgeList.builder(new LayerPair(layer, layer, directed));
      for (int i = 0; i < stateNodes.nodes().size(); i++) {
        for (int j = directed ? 0 : i; j < stateNodes.nodes().size(); j++) {
          boolean joined = i != j && (i / GROUP == j / GROUP || j == i + 1);
          if (joined && stateNodes.contains(i, layer) && stateNodes.contains(j, layer)) {
            edges.add(i, j);
            if (weighted) {
              edges.weight(1 + (i + j) % 3 / 2.0);
            }
          }
        }
      }
      lists.add(edges.build());
    }
    return new Network(stateNodes, lists);
  }

  private static Network cliques(Layers layers) {
    return cliques(StateNodes.all(Names.numbered(3 * GROUP), layers), false, false);
  }

  private static Network noise() {
    RandomStream random = Seed.of(1).stream();
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < TWO_ASPECTS.count(); layer++) {
      EdgeList.Builder edges = EdgeList.builder(layer);
      for (int i = 0; i < 30; i++) {
        for (int j = 0; j < i; j++) {
          if (random.bernoulli(0.12)) {
            edges.add(j, i);
          }
        }
      }
      lists.add(edges.build());
    }
    return new Network(StateNodes.all(Names.numbered(30), TWO_ASPECTS), lists);
  }

  @Test
  public void findsPlainCliquesInEveryLayer() {
    Labels planted = Labels.of(IntStream.range(0, 3 * GROUP).map(node -> node / GROUP).toArray());
    for (Layers layers : List.of(MULTIPLEX, TEMPORAL, TWO_ASPECTS)) {
      for (Labels found : detect(cliques(layers)).partition().labels()) {
        assertTrue(Contingency.of(planted, found).isMatch(), layers + ": " + found);
      }
    }
  }

  @Test
  public void oneSeedGivesOneResultOnAnyThreads() {
    DetectionContext parallel = DetectionContext.of(1).withWorkers(new Workers(3));
    Detection first = detect(noise());
    Detection second = Detectors.run(detector(), noise(), parallel);
    Differences.assertSamePartition(
        first.partition(), second.partition(), "Threads must not matter");
    Differences.assertSameItems(
        figuresOf(first), figuresOf(second), "Threads must not matter: figure");
    assertEquals(first.levels().size(), second.levels().size(), "Threads must not matter: levels");
    for (int level = 0; level < first.levels().size(); level++) {
      Differences.assertSamePartition(
          first.levels().get(level),
          second.levels().get(level),
          "Threads must not matter: level " + (level + 1));
    }
    assertEquals(first.details(), second.details(), "Threads must not matter: details");
  }

  private static List<?> figuresOf(Detection found) {
    return List.copyOf(new TreeMap<>(found.figures()).entrySet());
  }

  /** {@link Detectors#run} checks that levels nest. Each must also be coarser than the last. */
  @Test
  public void eachLevelJoinsSomeCommunities() {
    StateNodes many = StateNodes.all(Names.numbered(8 * GROUP), TEMPORAL);
    for (Network network : List.of(noise(), cliques(many, false, false))) {
      Detection found = detect(network);
      Partition finer = found.partition();
      for (Partition level : found.levels()) {
        assertTrue(level.communityCount() < finer.communityCount(), "a level joins nothing");
        finer = level;
      }
    }
  }

  @Test
  public void labelsNetworksWithFewOrNoEdges() {
    Network full = cliques(TEMPORAL);
    Layers single = Layers.of(Aspect.unordered("layer", 1));
    for (Network network :
        List.of(
            new Network(full.stateNodes(), List.of()),
            new Network(full.stateNodes(), List.of(full.edges(0), full.edges(2))),
            new Network(StateNodes.all(Names.numbered(4 * GROUP), TEMPORAL), full.edgeLists()),
            new Network(StateNodes.all(Names.numbered(1), MULTIPLEX), List.of()),
            new Network(StateNodes.all(Names.numbered(1), single), List.of()),
            cliques(single))) {
      assertEquals(network.stateNodes(), detect(network).partition().stateNodes());
    }
  }

  @Test
  public void keepsNamesAndLeavesAbsentStateNodesOut() {
    Names nodes = Names.of(IntStream.range(0, 2 * GROUP).mapToObj(i -> "n" + 7 * i).toList());
    Layers layers =
        Layers.named(TEMPORAL.aspects(), List.of(Names.of(List.of("2", "5", "9", "10"))));
    long[] present = {0xfffe, 0x0ff0, 0, 0xffff};
    StateNodes stateNodes =
        StateNodes.of(nodes, layers, layer -> BitSet.valueOf(new long[] {present[layer]}));
    assertEquals(stateNodes, detect(cliques(stateNodes, false, false)).partition().stateNodes());
  }

  @Test
  public void takesOrRefusesWeightsDirectionsAndInterlayerEdges() {
    Network plain = cliques(MULTIPLEX);
    List<EdgeList> across = new ArrayList<>(plain.edgeLists());
    across.add(EdgeList.builder(new LayerPair(0, 2, false)).add(0, 0).add(1, 2).build());
    for (Network network :
        List.of(
            cliques(plain.stateNodes(), true, false),
            cliques(plain.stateNodes(), false, true),
            new Network(plain.stateNodes(), across))) {
      try {
        assertEquals(network.stateNodes(), detect(network).partition().stateNodes());
      } catch (InputException refusal) {
        assertTrue(String.valueOf(refusal.getMessage()).length() > 20, "a refusal must say why");
      }
    }
  }

  @Test
  public void confidenceIsAProbability() {
    Network network = noise();
    Confidence confidence = detect(network).confidence();
    for (int layer = 0; confidence != null && layer < network.layers().count(); layer++) {
      for (int node = 0; node < network.nodes().size(); node++) {
        double value = confidence.of(node, layer);
        assertTrue(value >= 0 && value <= 1, "confidence " + value);
      }
    }
  }

  @Test
  public void stopsWhenItsTimeIsUp() {
    DetectionContext expired = DetectionContext.of(1).withTimeout(Duration.ZERO);
    assertThrows(DetectionTimeoutException.class, () -> detector().detect(noise(), expired));
  }
}
