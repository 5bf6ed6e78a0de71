package org.mesoplex.formats.internal.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.network.Layers;

/** Writes {@code events.csv}. Several communities in one cell are separated by spaces. */
public final class EventCsv {
  private EventCsv() {}

  public static void write(List<Event> events, Layers layers, OutputStream out) throws IOException {
    RowBuffer rows = new RowBuffer(out);
    rows.text("time,event,from,to\n");
    for (Event event : events) {
      String time = layers.elements(layers.firstOrdered()).get(event.time());
      rows.text(
          String.join(
              ",",
              Cells.text(time),
              Cells.text(event.kind()),
              cell(event.from()),
              cell(event.to())));
      rows.ascii('\n');
    }
    rows.flush();
  }

  private static String cell(List<Integer> labels) {
    return labels.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
