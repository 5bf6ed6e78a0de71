package org.mesoplex.detection.internal.infer.likelihood;

import java.util.function.Function;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.detection.internal.infer.Labelling;

/**
 * A choice of factors. Immutable.
 *
 * @param name what users call the structure
 * @param assortative whether edges draw their ends to one label. Then only the labels around a node
 *     need be weighed, and each layer may name its communities as it likes
 * @param weighted whether weights differ inside and between communities
 */
public record Law(
    String name,
    Function<Labelling, Structure> structure,
    boolean assortative,
    boolean degreeCorrected,
    boolean weighted) {

  public static Law assortative(Mixing mixing) {
    return new Law(
        "assortative", labelling -> new AssortativeFactor(labelling, mixing), true, true, false);
  }

  public static Law blocks(boolean degreeCorrected) {
    return new Law(
        "blocks",
        labelling -> new BlockFactor(labelling, degreeCorrected),
        false,
        degreeCorrected,
        false);
  }

  public static Law of(Likelihood plugin) {
    return new Law(
        Declarations.nameOf(plugin),
        labelling -> new PluginFactor(plugin, labelling),
        false,
        true,
        false);
  }

  public Law withWeights(boolean value) {
    return new Law(name, structure, assortative, degreeCorrected, value);
  }

  /** Returns its name and its other choices, such as "blocks with weights". */
  public String describe() {
    return name
        + (degreeCorrected ? "" : " without degree correction")
        + (weighted ? " with weights" : "");
  }

  /** Returns the factors, fitted to some labels, which they then follow. */
  public Factors fit(Labelling labelling) {
    return new Factors(
        structure.apply(labelling), weighted ? new WeightFactor(labelling) : null, assortative);
  }
}
