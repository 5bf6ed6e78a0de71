package org.mesoplex.detection.internal.louvain;

import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.Groups;
import org.mesoplex.detection.internal.Numbering;

/** Optimises on ever coarser graphs, whose vertices are groups that move as one. For one thread. */
public final class Multilevel {
  /** Late passes of a descent move few vertices, and the next level makes up for them. */
  private static final int PASSES = 30;

  private static final int PASSES_FROM_SINGLETONS = 8;

  /** A refinement that leaves more than this share of the vertices is not worth a level. */
  private static final double LEAST_SHRINKAGE = 0.9;

  private final RandomStream random;
  private final DetectionContext context;

  public Multilevel(RandomStream random, DetectionContext context) {
    this.random = random;
    this.context = context;
  }

  /** Returns a quick partition: it contracts whole communities (Blondel et al. 2008). */
  public int[] louvain(Graph graph) {
    return climb(graph, Numbering.identity(graph.size()), PASSES_FROM_SINGLETONS, false);
  }

  /** Returns labels at least as good: it contracts well-knit parts (Traag et al. 2019). */
  public int[] leiden(Graph graph, int[] labels) {
    return climb(graph, labels, PASSES, true);
  }

  private int[] climb(Graph base, int[] initial, int passes, boolean refine) {
    Graph graph = base;
    int[] labels = initial;
    int[] vertexOf = Numbering.identity(base.size());
    while (true) {
      Clustering clustering = new Clustering(graph, labels);
      new LocalMoves(clustering, random, context).descend(passes);
      labels = clustering.labels();
      Groups groups = Groups.by(refine ? Refinement.parts(graph, labels, random) : labels);
      if (groups.count() > LEAST_SHRINKAGE * graph.size()) {
        groups = Groups.by(labels);
      }
      if (groups.count() == graph.size()) {
        return Numbering.compose(vertexOf, labels);
      }
      graph = graph.contract(groups);
      labels = groups.gather(labels);
      vertexOf = groups.of(vertexOf);
    }
  }
}
