package org.mesoplex.cli.python.function;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.cli.python.wire.WiredStates;
import org.mesoplex.core.internal.shared.HostedCode;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.plugin.Injected;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Asks a Python function for the edges of each layer. */
@Plugin(
    name = Interpreter.PLUGIN,
    description =
        "Stands for a function marked with mx.edge_model. It runs only in that Python program.")
record PythonEdges(
    @Param(description = Interpreter.FUNCTION) String function,
    @Param(description = Interpreter.CODE) String code,
    @Param(description = Interpreter.PARAMS, defaultValue = "{}") Map<String, String> params,
    @Param(description = "Whether its edges have a direction.", defaultValue = "false")
        boolean directed,
    @Param(description = "Whether it returns weights too.", defaultValue = "false")
        boolean weighted,
    @Injected Interpreter python)
    implements EdgeModel, HostedCode {

  PythonEdges {
    python.require(function, code);
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    return (layer, sink) -> sink.add(draw(context, layer));
  }

  private EdgeList draw(EdgeContext context, int layer) {
    Map<String, Object> question =
        Map.of(
            "code",
            code,
            "params",
            params,
            "layer",
            layer,
            "weighted",
            weighted,
            "seed",
            Long.toUnsignedString(context.layers().derive(context.seed(), layer).key()),
            "labels",
            WiredStates.labels(List.of(context.labels(layer))));
    Fields answer = inTurn(() -> python.run("edges", question, Optional.empty())).orElseThrow();
    int[] sources = answer.get("sources", int[].class);
    EdgeList edges =
        EdgeList.wrap(
            new LayerPair(layer, layer, directed),
            sources,
            answer.get("targets", int[].class),
            sources.length);
    return answer.find("weights", double[].class).map(edges::withWeights).orElse(edges);
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(false, weighted, false);
  }

  @Override
  public String title() {
    return Interpreter.title(function);
  }

  @Override
  public <T> T inTurn(Supplier<T> work) {
    return python.inTurn(work);
  }
}
