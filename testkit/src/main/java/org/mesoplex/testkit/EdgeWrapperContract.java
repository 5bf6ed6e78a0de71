package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Layers;

/**
 * What every edge model that wraps another must do. Extend it, and wrap the model that it gives
 * you. Of weights, directions, timestamps, edges between layers and memory, the wrapper must keep
 * each or refuse it with an {@link InputException}. One that drops something on purpose overrides
 * that test.
 */
public abstract class EdgeWrapperContract extends EdgeModelContract {
  private static final String FORWARD =
      " Build on the wrapped sampler with andThen() or a WrappingSampler.";

  /** Returns the wrapper around a model, with settings that fit these nodes and layers. */
  protected abstract EdgeModel wrapper(EdgeModel base, int nodes, Layers layers);

  @Override
  protected final EdgeModel edgeModel(int nodes, Layers layers) {
    return wrapper(WrappedModel.PLAIN, nodes, layers);
  }

  @Test
  public void keepsOrRefusesWeights() {
    assertKept("weights", new EdgeShape(false, true, false), false, EdgeList::isWeighted);
  }

  @Test
  public void keepsOrRefusesTimestamps() {
    assertKept("timestamps", new EdgeShape(false, false, true), false, EdgeList::isTimestamped);
  }

  @Test
  public void keepsOrRefusesEdgesBetweenLayers() {
    assertKept(
        "edges between layers",
        new EdgeShape(true, false, false),
        false,
        edges -> edges.pair().isInterlayer());
  }

  @Test
  public void keepsOrRefusesDirections() {
    assertKept("directions", EdgeShape.PLAIN, true, edges -> edges.pair().directed());
  }

  private void assertKept(
      String what, EdgeShape shape, boolean directed, Predicate<EdgeList> hasIt) {
    for (Model plain : models(NODES)) {
      unlessRefused(
          plain,
          new WrappedModel(shape, directed, Set.of()),
          model -> {
            EdgeShape own = model.edges().shape();
            assertTrue(
                (own.weighted() || !shape.weighted())
                    && (own.timestamped() || !shape.timestamped())
                    && (own.interlayer() || !shape.interlayer()),
                "Its shape() lacks the wrapped model's " + what + ". Implement EdgeWrapper.");
            List<EdgeList> lists =
                layersOf(model).stream()
                    .flatMap(layer -> layer.edges().stream())
                    .filter(edges -> edges.size() > 0)
                    .toList();
            assertTrue(
                shape.interlayer()
                    ? lists.stream().anyMatch(hasIt)
                    : lists.stream().allMatch(hasIt),
                "It lost the wrapped model's "
                    + what
                    + ". Copy each list with EdgeList.builder(list.pair()) and addFrom().");
          });
    }
  }

  /** The generator fails if a model with memory is asked for its layers out of turn. */
  @Test
  public void keepsOrRefusesMemory() {
    for (Model plain : models(NODES)) {
      for (int aspect = 0; aspect < plain.aspects().size(); aspect++) {
        unlessRefused(
            plain,
            new WrappedModel(EdgeShape.PLAIN, false, Set.of(aspect)),
            model ->
                Differences.assertSameLayers(
                    layersOf(plain),
                    layersOf(model),
                    "The wrapped model's memory must not matter"));
      }
    }
  }

  private void unlessRefused(Model plain, EdgeModel base, Consumer<Model> check) {
    try {
      check.accept(plain.withEdges(wrapper(base, NODES, plain.layers())));
    } catch (InputException refusal) {
      assertTrue(String.valueOf(refusal.getMessage()).length() > 20, "A refusal must say why.");
    }
  }

  @Test
  public void keepsNodeAttributes() {
    Model model = models(NODES).get(0);
    Map<String, List<String>> kept = attributesOf(model);
    assertTrue(
        kept.containsKey(WrappedModel.ATTRIBUTE),
        "It lost the wrapped model's nodeAttributes(), and so nodes.csv." + FORWARD);
    Differences.assertSameItems(
        attributesOf(model.withEdges(WrappedModel.PLAIN))
            .getOrDefault(WrappedModel.ATTRIBUTE, List.of()),
        kept.getOrDefault(WrappedModel.ATTRIBUTE, List.of()),
        "The wrapped model's attribute of node");
  }

  private static Map<String, List<String>> attributesOf(Model model) {
    return new Generator().prepare(model, Seeds.of(1)).nodeAttributes();
  }

  @Test
  public void keepsEstimates() {
    Model model = models(NODES).get(0);
    EdgeSampler[] prepared = new EdgeSampler[1];
    EdgeModel watched =
        context -> {
          prepared[0] = context.prepare(model.edges());
          return prepared[0];
        };
    new Generator().prepare(model.withEdges(watched), Seeds.of(1));
    assertTrue(
        prepared[0].expectedEdges(0) > 0 && prepared[0].workingBytes(0, NODES) > 0,
        "It lost the wrapped model's expectedEdges(), from which memory is planned." + FORWARD);
    assertTrue(
        prepared[0].lookback() >= WrappedModel.LOOKBACK,
        "It lost the wrapped model's lookback()." + FORWARD);
  }

  @Test
  public void givesAdviceThatFits() {
    assertNotEquals(
        NO_EDGES.advice(),
        models(NODES).get(0).edges().advice(),
        "It lost the wrapped model's advice(). Implement EdgeWrapper.");
  }
}
