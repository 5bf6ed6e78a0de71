package org.mesoplex.examples.application;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Injected;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Each workday copies from the workday before it, and holidays are drawn afresh. */
@Plugin(name = "workdays", description = "Communities persist from one workday to the next.")
public record Workdays(
    @Param(description = "The probability of copying.", min = 0, max = 1) double p,
    @Injected Calendar calendar)
    implements DependencyStructure {

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    return (day, row) -> {
      int before = day - 1;
      while (before >= 0 && calendar.isHoliday(before)) {
        before--;
      }
      if (before >= 0 && !calendar.isHoliday(day)) {
        row.copy(before, p);
      }
    };
  }
}
