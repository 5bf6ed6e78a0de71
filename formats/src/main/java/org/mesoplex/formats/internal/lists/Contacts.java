package org.mesoplex.formats.internal.lists;

import static org.mesoplex.core.Mention.setting;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.table.EdgeTable;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;
import org.mesoplex.formats.internal.time.Dates;

/** What the two layouts of timestamped contacts share. */
final class Contacts {
  private static final double UNIX_TIMES_FROM = 1e8;

  private Contacts() {}

  /** Tells how well a column fits as the time, beside two columns of nodes. */
  static Match match(Source source, Shape shape, String reading, int time, int... nodes) {
    if (shape.rows().stream().allMatch(row -> Dates.isDate(row.get(time)))) {
      return Match.likely(reading);
    }
    if (!shape.isNumeric(time)) {
      return Match.NONE;
    }
    double[] times = shape.values(time).toArray();
    DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    double largestId =
        Arrays.stream(nodes).mapToDouble(c -> shape.values(c).max().orElse(0)).max().orElse(0);
    boolean sorted = IntStream.range(1, times.length).allMatch(i -> times[i - 1] <= times[i]);
    boolean asked = source.options().window() != null;
    boolean unixTimes = range.getMin() >= UNIX_TIMES_FROM && largestId < UNIX_TIMES_FROM;
    boolean aboveIds =
        asked
            ? range.getMax() > largestId
            : range.getMin() > 10 * largestId
                && largestId > 0
                && times.length > 20
                && range.getMax() > range.getMin();
    boolean plainIds =
        shape.rows().stream()
            .flatMap(row -> Arrays.stream(nodes).mapToObj(row::get))
            .map(Ids::plain)
            .noneMatch(id -> id.matches("\\d+[.,]\\d+"));
    return plainIds && (unixTimes || (sorted && aboveIds))
        ? Match.likely(reading)
        : Match.possible(reading);
  }

  /** Reads rows whose columns have these roles. */
  static Network read(Source source, boolean directed, List<String> roles) {
    if (source.options().window() == null) {
      throw source.error(
          Message.of(
              "it lists timestamped contacts. Say how many seconds make a layer, as in ",
              setting("window", "3600"),
              " or ",
              setting("window", "86400"),
              "."));
    }
    EdgeTable table = EdgeTable.withRoles(source, TextInput.head(source), roles);
    NetworkBuilder builder = table.newBuilder();
    builder.directed(directed);
    table.readInto(builder);
    Network network = builder.build();
    if (network.edgeCount() == 0) {
      throw source.error("it lists no contacts.");
    }
    return network;
  }
}
