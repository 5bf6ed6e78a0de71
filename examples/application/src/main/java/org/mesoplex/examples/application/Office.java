package org.mesoplex.examples.application;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.model.Models;

/** Draws two weeks of contacts in an office, and prints how many people keep their team. */
public final class Office {
  private final Models models;
  private final Generator generator;

  @Inject
  Office(Models models, Generator generator) {
    this.models = models;
    this.generator = generator;
  }

  public static void main(String[] args) {
    Office office = Guice.createInjector(new OfficeModule()).getInstance(Office.class);
    Partition teams = office.twoWeeks().partition();
    System.out.println("Friday to Saturday: " + kept(teams, 4, 5) + " of 150 keep their team");
    System.out.println("Friday to Monday: " + kept(teams, 4, 7) + " of 150 keep their team");
  }

  Sample twoWeeks() {
    Model model =
        models.load("temporal", "aspects.time.size=14", "dependencies={type: workdays, p: 0.95}");
    return generator.generate(model, 1);
  }

  static long kept(Partition teams, int day, int later) {
    return IntStream.range(0, teams.nodes().size())
        .filter(i -> teams.label(i, day) == teams.label(i, later))
        .count();
  }
}
