package org.mesoplex.edges.internal.events;

import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.LayerLimit;
import org.mesoplex.edges.internal.wrap.EdgeMerge;

/** The time steps of {@code Bursty}, with the pairs whose past still matters. */
public final class EventChain implements WrappingSampler.Chain {
  private final EdgeContext context;
  private final EventProcess process;
  private final IntToDoubleFunction rates;

  /** The pairs with a past, whose timestamps hold their states. */
  private EdgeList carried = EdgeList.builder(0).build();

  public EventChain(EdgeContext context, EventProcess process, IntToDoubleFunction rates) {
    this.context = context;
    this.process = process;
    this.rates = rates;
  }

  @Override
  public void sample(int layer, IntFunction<EdgeSink> wrapped, EdgeSink sink) {
    EdgeSink drawn = wrapped.apply(layer);
    Step step = new Step(layer, EdgeMerge.sorted(drawn, layer));
    while (step.merge.next()) {
      step.samplePair();
    }
    carried = step.states.build();
    sink.add(step.events.build());
    sink.report(
        drawn
            .request()
            .times(step.rate * process.eventsPerRate())
            .plus(new EdgeRequest(step.spilled, step.spilledInside, 0)));
  }

  private final class Step implements DoubleConsumer {
    private final EdgeList edges;
    private final EdgeMerge merge;
    private final Labels labels;
    private final RandomStream random;
    private final double rate;
    private final double start;
    private final double last;
    private final EdgeList.Builder events;
    private final EdgeList.Builder states;
    private double earliest;
    private double spilled;
    private double spilledInside;

    Step(int layer, EdgeList edges) {
      this.edges = edges;
      merge = new EdgeMerge(carried, edges);
      labels = context.labels(layer);
      random = context.random(layer);
      rate = rates.applyAsDouble(layer);
      int time = context.layers().firstOrdered();
      start = time < 0 ? 0 : context.layers().coordinate(layer, time);
      last = Math.nextDown(start + 1);
      double expected = rate * process.eventsPerRate() * edges.size();
      for (int e = 0; e < carried.size(); e++) {
        expected += process.eventsFrom(carried.timestamp(e));
      }
      LayerLimit.require(expected, "Lower the rate, or the edges of the wrapped model.");
      events =
          EdgeList.builder(merge.where())
              .reserve((long) Math.min(EdgeList.MAX_SIZE, 1.02 * expected));
      states = EdgeList.builder(merge.where()).reserve(edges.size());
    }

    void samplePair() {
      boolean isEdge = merge.currentEdge() >= 0;
      if (!isEdge
          && !(process.outlastsEdge()
              && labels.isPresent(merge.source())
              && labels.isPresent(merge.target()))) {
        return;
      }
      double state =
          merge.earlierEdge() < 0 ? EventProcess.NO_PAST : carried.timestamp(merge.earlierEdge());
      double expected = process.eventsFrom(state);
      if (expected > 0) {
        spilled += expected;
        spilledInside += labels.shares(merge.source(), labels, merge.target()) ? expected : 0;
      }
      earliest = start;
      state = process.step(state, isEdge ? rate : 0, random, this);
      if (state != EventProcess.NO_PAST) {
        addPair(states).timestamp(state);
      }
    }

    /** Events that rounding would give one timestamp are moved apart, to stay different events. */
    @Override
    public void accept(double time) {
      double timestamp = Math.min(last, Math.max(earliest, start + time));
      addPair(events).timestamp(timestamp);
      earliest = Math.nextUp(timestamp);
    }

    private EdgeList.Builder addPair(EdgeList.Builder list) {
      return merge.currentEdge() < 0
          ? list.addFrom(carried, merge.earlierEdge())
          : list.addFrom(edges, merge.currentEdge());
    }
  }
}
