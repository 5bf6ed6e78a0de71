package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;

/**
 * What every {@link EventModel} must do. Extend it in a test, and return yours. The model has the
 * labels 0, 1 and 2, and at least 3 steps.
 */
public abstract class EventModelContract extends ModelContract {
  protected abstract EventModel events();

  @Override
  final Model model(int nodes, Layers layers) {
    Model plain = Model.of(nodes, layers.aspects(), CHAIN, THREE_LABELS, NO_EDGES);
    return layers.count() == 1 ? plain : plain.withEvents(List.of(events()));
  }

  @Override
  protected final boolean worksUnordered() {
    return false;
  }

  @Test
  public void oneSeedGivesTheSameEvents() {
    for (Model model : models(NODES)) {
      assertEquals(eventsOf(model), eventsOf(model), "Take all randomness from the step");
    }
  }

  private static List<List<Event>> eventsOf(Model model) {
    return layersOf(model).stream().map(GeneratedLayer::events).toList();
  }
}
