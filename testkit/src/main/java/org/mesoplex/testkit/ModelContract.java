package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/**
 * What every part of a model must do. Extend the contract for your kind of plugin. Each test runs
 * the real generator, which also checks every id, label and probability that the plugin gives it.
 */
public abstract class ModelContract {
  static final int NODES = 60;
  static final long SEED = 7;
  private static final Generator ONE_THREAD = new Generator(new Workers(1));

  /** Copies from the layer before along each aspect, and in a ring if that is unordered. */
  static final DependencyStructure CHAIN =
      (nodes, layers) ->
          (layer, row) -> {
            for (int a = 0; a < layers.aspects().size(); a++) {
              Aspect aspect = layers.aspect(a);
              int element = layers.coordinate(layer, a);
              if (element > 0 || (!aspect.ordered() && aspect.size() > 1)) {
                row.copy(layers.moved(layer, a, Math.floorMod(element - 1, aspect.size())), 0.3);
              }
            }
          };

  static final NullDistribution THREE_LABELS =
      context -> layer -> LabelDistribution.of(new int[] {0, 1, 2}, new double[] {3, 2, 1});
  static final EdgeModel NO_EDGES = context -> (layer, sink) -> {};

  ModelContract() {}

  /** Returns a model around the plugin. */
  abstract Model model(int nodes, Layers layers);

  /** Tells whether the plugin works without an ordered aspect. If not, it must refuse. */
  protected boolean worksUnordered() {
    return true;
  }

  /** Tells whether the plugin works with an ordered aspect. If not, it must refuse. */
  protected boolean worksOrdered() {
    return true;
  }

  /**
   * Tells whether the plugin's settings fit an ordered aspect of any length. If not, it may refuse
   * to be extended or streamed.
   */
  protected boolean isEndless() {
    return true;
  }

  private static List<Layers> ordered() {
    return List.of(
        Layers.of(Aspect.ordered("time", 5)),
        Layers.of(Aspect.unordered("layer", 3), Aspect.ordered("time", 3)));
  }

  private static List<Layers> unordered() {
    return List.of(Layers.of(Aspect.unordered("layer", 4)));
  }

  /** Returns models with each mix of aspects that the plugin takes, with and without absence. */
  List<Model> models(int nodes) {
    return Stream.concat(
            worksOrdered() ? ordered().stream() : Stream.empty(),
            worksUnordered() ? unordered().stream() : Stream.empty())
        .map(layers -> model(nodes, layers).withUpdates(new Updates(20)))
        .flatMap(model -> Stream.of(model, model.withPresence(Presence.of(0.7))))
        .toList();
  }

  static List<GeneratedLayer> layersOf(Generator generator, Model model) {
    List<GeneratedLayer> layers = new ArrayList<>();
    generator.prepare(model, Seeds.of(SEED)).edges(layers::add);
    return layers;
  }

  static List<GeneratedLayer> layersOf(Model model) {
    return layersOf(ONE_THREAD, model);
  }

  @Test
  public void oneSeedGivesOneResult() {
    for (Model model : models(NODES)) {
      List<GeneratedLayer> first = layersOf(model);
      ONE_THREAD.generate(model, SEED + 1);
      Differences.assertSameLayers(
          first,
          layersOf(model),
          "Take all randomness from the context, and keep no state between runs");
    }
  }

  @Test
  public void threadsDoNotMatter() {
    for (Model model : models(NODES)) {
      Differences.assertSameLayers(
          layersOf(model),
          layersOf(new Generator(new Workers(4)), model),
          "Share no state between layers that may run at once");
    }
  }

  @Test
  public void theFastPathAgreesWithTheLiteralProcess() {
    for (Model model : models(NODES)) {
      Differences.assertSameLayers(
          layersOf(model),
          layersOf(ONE_THREAD.withLiteralProcess(), model),
          "A draw must be a pure function of its arguments");
    }
  }

  @Test
  public void worksWithOneNode() {
    for (Model model : models(1)) {
      assertEquals(model.layers().count(), layersOf(model).size());
    }
  }

  @Test
  public void worksWithOneLayer() {
    Layers one = Layers.of(new Aspect(worksOrdered() ? "time" : "layer", 1, worksOrdered()));
    assertEquals(NODES, layersOf(model(NODES, one)).get(0).labels().presentCount());
  }

  @Test
  public void worksWhenAllNodesAreAbsent() {
    for (GeneratedLayer layer : layersOf(models(NODES).get(0).withPresence(Presence.of(0)))) {
      assertEquals(0, layer.figures().stateNodes() + layer.figures().edges());
    }
  }

  @Test
  public void refusesAspectsThatItDoesNotTake() {
    Stream.concat(
            worksOrdered() ? Stream.empty() : ordered().stream(),
            worksUnordered() ? Stream.empty() : unordered().stream())
        .forEach(
            layers -> assertThrows(InputException.class, () -> layersOf(model(NODES, layers))));
  }

  @Test
  public void aLongerRunStartsWithTheSameLayers() {
    assertSameStart((model, count) -> layersOf(model.extendedBy(3)).subList(0, count), 0);
  }

  @Test
  public void aStreamYieldsTheLayersOfALongerRun() {
    assertSameStart(
        (model, count) -> {
          Iterator<GeneratedLayer> stream = ONE_THREAD.stream(model, Seeds.of(SEED));
          return Stream.generate(stream::next).limit(count).toList();
        },
        isEndless() ? 4 : 0);
  }

  private void assertSameStart(
      BiFunction<Model, Integer, List<GeneratedLayer>> firstLayers, int extraSteps) {
    for (Model model : models(NODES)) {
      if (model.layers().firstOrdered() >= 0) {
        List<GeneratedLayer> expected = layersOf(model.extendedBy(extraSteps));
        try {
          Differences.assertSameLayers(
              expected,
              firstLayers.apply(model, expected.size()),
              "No layer may depend on how many follow it");
        } catch (InputException refusal) {
          assertFalse(isEndless(), "It refused to run on: " + refusal.getMessage());
        }
      }
    }
  }
}
