package org.mesoplex.detection.internal.infer.prior;

import org.mesoplex.detection.internal.infer.Cells;
import org.mesoplex.detection.internal.infer.Labelling;

/**
 * The copying process as a chain has learned it so far. Immutable.
 *
 * @param nullDraws by layer and label, as last counted
 * @param evenShare the share of each null distribution that is spread evenly over the labels
 */
public record Prior(
    Kind kind, Dependencies dependencies, LayerGroups groups, Cells nullDraws, double evenShare) {
  /** Lets a label spread to layers that lack it, while the search is on. */
  private static final double SEARCH_EVEN_SHARE = 0.03;

  /** What is learned about copying. */
  public enum Kind {
    /** Every probability. */
    FREE,

    /**
     * How a fixed total is spread, under even null distributions. Faint structure needs time to
     * emerge, during which learning would conclude that there is none.
     */
    HELD,

    /** Nothing: a node has one label in all layers. */
    CONSTANT
  }

  /** Returns a first guess for some labels, which takes every state node for a null draw. */
  public static Prior guess(Labelling labelling, Dependencies dependencies, LayerGroups groups) {
    return new Prior(Kind.FREE, dependencies, groups, labelling.sizes(), SEARCH_EVEN_SHARE);
  }

  public static Prior held(Labelling labelling, double p) {
    return fixed(Kind.HELD, labelling, p, 1);
  }

  public static Prior constant(Labelling labelling) {
    return fixed(Kind.CONSTANT, labelling, 1, SEARCH_EVEN_SHARE);
  }

  private static Prior fixed(Kind kind, Labelling labelling, double p, double evenShare) {
    Dependencies even = Dependencies.even(labelling.states().stateNodes(), p);
    return new Prior(
        kind, even, LayerGroups.single(labelling.layers()), labelling.sizes(), evenShare);
  }

  public boolean isHeld() {
    return kind == Kind.HELD;
  }

  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** Returns this prior, free to learn all its parameters. */
  public Prior released() {
    return new Prior(Kind.FREE, dependencies, groups, nullDraws, SEARCH_EVEN_SHARE);
  }

  /** Returns this prior for sampling, when it is the model's alone. */
  public Prior settled() {
    return new Prior(kind, dependencies, groups, nullDraws, isHeld() ? 1 : 0);
  }

  public Prior with(Dependencies other) {
    return new Prior(kind, other, groups, nullDraws, evenShare);
  }

  public Prior with(Cells draws, LayerGroups found) {
    return new Prior(kind, dependencies, found, draws, evenShare);
  }

  /** Returns the prior after the maximisation step for what a sweep under {@code rules} saw. */
  public Prior learned(UpdateRules rules, CopyCounts seen) {
    Dependencies learned =
        switch (kind) {
          case FREE -> dependencies.learned(rules, seen, groups);
          case HELD -> dependencies.learned(rules, seen, groups).withTotal(dependencies.total());
          case CONSTANT -> dependencies;
        };
    return new Prior(kind, learned, groups, seen.nullDraws, evenShare);
  }

  public UpdateRules rules() {
    return isConstant() ? dependencies.rules().asConstant() : dependencies.rules();
  }

  public Nulls nulls(int labelCount) {
    return new DirichletNulls(nullDraws, labelCount, groups).expected(evenShare);
  }
}
