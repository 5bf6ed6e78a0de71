package org.mesoplex.detection.internal.infer.likelihood;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.plugin.Declarations;

/**
 * The nearest that the likelihoods come to an edge model. The built-in models live in another
 * module, so they are known by their names.
 *
 * @param lasting whether edges last from layer to layer
 * @param shortfall what about the model the law leaves out or only approximates; null if nothing
 */
public record TrueLaw(Law law, boolean lasting, @Nullable String shortfall) {
  private static final Law DCSBM = Law.assortative(Mixing.BY_LAYER);

  public static TrueLaw of(@Nullable EdgeModel edges) {
    if (edges == null) {
      return new TrueLaw(DCSBM, false, "the edge model is not known");
    }
    if (edges instanceof Likelihood own) {
      return new TrueLaw(Law.of(own), false, null);
    }
    String name = Declarations.nameOf(edges);
    String unknown = "the oracle does not know the law of '" + name + "' edges";
    if (edges instanceof EdgeWrapper wrapper) {
      TrueLaw base = of(wrapper.base());
      if (name.equals("weighted")) {
        Map<String, Object> settings = Declarations.settingsOf(edges);
        return Objects.equals(settings.get("inside"), settings.get("between"))
            ? base
            : new TrueLaw(base.law.withWeights(true), base.lasting, unknown);
      }
      return new TrueLaw(base.law, base.lasting || name.equals("persistent"), unknown);
    }
    if (name.equals("sbm")) {
      Map<String, Object> settings = Declarations.settingsOf(edges);
      boolean byLayer =
          Stream.of("p-in", "p-mid", "p-out")
              .anyMatch(key -> !(settings.getOrDefault(key, 0) instanceof Number));
      return new TrueLaw(
          Law.blocks(false), false, byLayer ? unknown + " that differ by layer" : null);
    }
    return new TrueLaw(DCSBM, false, name.equals("dcsbm") ? null : unknown);
  }
}
