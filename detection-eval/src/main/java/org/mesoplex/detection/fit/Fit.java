package org.mesoplex.detection.fit;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.infer.Estimates;
import org.mesoplex.detection.infer.Inference;
import org.mesoplex.detection.internal.SimpleEdges;
import org.mesoplex.detection.internal.StateIndex;
import org.mesoplex.formats.internal.shared.CsvText;
import org.mesoplex.formats.model.ModelText;
import org.mesoplex.formats.settings.SettingText;

/**
 * The generative model, fitted to a network. {@link Inference} gives the dependencies, the null
 * distributions and μ, and the degrees are fitted by moments. Twins are simple and undirected, and
 * their nodes and layers are numbered in the network's order. Immutable.
 *
 * <pre>{@code
 * Fit fit = Fit.of(network, Catalog.discover(), DetectionContext.of(1));
 * fit.model("presence.csv").write(Destination.of(Path.of("model.yaml")));
 * }</pre>
 */
public final class Fit {
  private static final int MOST_NAMED = 30;
  private static final int CORRECTIONS = 3;

  private final Network network;
  private final Inference inference;
  private final String edges;

  private Fit(Network network, Inference inference, String edges) {
    this.network = network;
    this.inference = inference;
    this.edges = edges;
  }

  /**
   * Fits the model, at the cost of one inference and a few draws of edges.
   *
   * @param catalog must hold the built-in edge models
   */
  public static Fit of(Network network, Catalog catalog, DetectionContext context) {
    if (IntStream.range(0, network.layers().count())
        .allMatch(layer -> SimpleEdges.of(network, layer).size() == 0)) {
      throw new InputException(
          "The network has no edges between two nodes of a layer, so there is nothing to fit.");
    }
    Inference inference = Inference.of(network, context);
    DegreeFit wanted = new DegreeFit(network);
    DegreeFit degrees = wanted;
    for (int round = 0; round < CORRECTIONS; round++) {
      Setting settings =
          SettingText.parse(edges(inference, degrees), Origin.of("the fitted edges"));
      Model trial =
          Model.planting(
              inference.detection().partition(), catalog.create(EdgeModel.class, settings));
      Sample drawn =
          new Generator(context.workers())
              .generate(trial, context.seed().derive("trial").bits(round));
      degrees = degrees.corrected(wanted, new DegreeFit(drawn.network()));
    }
    return new Fit(network, inference, edges(inference, degrees));
  }

  private static String edges(Inference inference, DegreeFit degrees) {
    Estimates estimates = inference.estimates();
    return "type: dcsbm\nmu: "
        + (estimates == null ? "1" : mixing(estimates))
        + "\n"
        + degrees.yaml();
  }

  /** Returns the network that was fitted. */
  public Network network() {
    return network;
  }

  /** Returns the communities and the parameters that were learned. */
  public Inference inference() {
    return inference;
  }

  /**
   * Returns the commented model file.
   *
   * @param presenceFile the name for the table of state nodes, which comes with it if some are
   *     absent
   */
  public ModelText model(String presenceFile) {
    boolean complete = network.stateNodes().isComplete();
    Estimates estimates = inference.estimates();
    StringBuilder text = new StringBuilder();
    text.append(
        Yaml.comment("A model fitted to a network. 'mesoplex generate' draws twins from it."));
    inference.detection().notes().forEach(note -> text.append(Yaml.comment(note)));
    text.append("\nnodes: ")
        .append(network.nodes().size())
        .append("\naspects:\n")
        .append(aspects());
    text.append('\n')
        .append(
            Yaml.comment(
                complete ? "Every node is in every layer." : "The state nodes, as in the network."))
        .append("presence: ")
        .append(complete ? "1" : Yaml.text(presenceFile))
        .append("\n\n")
        .append(estimates == null ? withoutStructure() : partition(estimates))
        .append('\n')
        .append(
            Yaml.comment(
                "mu is the share of edges that ignore communities. The degrees match the mean,"
                    + " spread and skew of the network's."))
        .append("edges:\n")
        .append(edges.indent(2));
    return new ModelText(text.toString(), complete ? Map.of() : Map.of(presenceFile, presence()));
  }

  private String aspects() {
    StringBuilder text = new StringBuilder();
    for (int aspect = 0; aspect < network.layers().aspects().size(); aspect++) {
      Aspect each = network.layers().aspect(aspect);
      Names names = network.layers().elements(aspect);
      if (!names.equals(Names.numbered(each.size()))) {
        String first =
            IntStream.range(0, Math.min(MOST_NAMED, each.size()))
                .mapToObj(names::get)
                .collect(Collectors.joining(", "));
        text.append(
            Yaml.comment("Numbered from 0: " + first + (each.size() > MOST_NAMED ? ", ..." : ""))
                .indent(2));
      }
      text.append("  - {name: ")
          .append(Yaml.text(each.name()))
          .append(", size: ")
          .append(each.size());
      text.append(", ordered: ").append(each.ordered()).append("}\n");
    }
    return text.toString();
  }

  private static String withoutStructure() {
    return Yaml.comment("With no structure to plant, there is one community.")
        + "dependencies: {type: independent}\nnull-model: {type: uniform, sets: 1}\n";
  }

  private String partition(Estimates estimates) {
    DependencyFit dependencies = new DependencyFit(network.layers(), estimates);
    return Yaml.comment("How state nodes copy their labels from other layers.")
        + "dependencies:\n"
        + dependencies.yaml().indent(2)
        + "\n"
        + Yaml.comment(
            "Where labels come from when they are not copied. The ratios of theta set the sizes of"
                + " the communities, and a larger sum makes the layers more alike in them.")
        + "null-model:\n  type: dirichlet\n  sets: "
        + estimates.theta().size()
        + "\n  theta: "
        + Yaml.list(estimates.theta().stream().map(Yaml::number).toList())
        + "\n"
        + (dependencies.hasIndependentGroups() ? "  support: {type: disjoint}\n" : "");
  }

  private static String mixing(Estimates estimates) {
    return DependencyFit.differ(estimates.mu())
        ? Yaml.list(estimates.mu().stream().map(Yaml::probability).toList())
        : Yaml.probability(estimates.meanMu());
  }

  private String presence() {
    Layers layers = network.layers();
    StringBuilder table =
        new StringBuilder(
            CsvText.row(
                Stream.concat(Stream.of("node"), layers.aspects().stream().map(Aspect::name))
                    .toList()));
    new StateIndex(network.stateNodes())
        .forEach(
            (state, node, layer) -> {
              table.append(node);
              for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
                table.append(',').append(layers.coordinate(layer, aspect));
              }
              table.append('\n');
            });
    return table.toString();
  }
}
