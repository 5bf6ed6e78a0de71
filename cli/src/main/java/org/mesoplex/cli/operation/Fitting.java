package org.mesoplex.cli.operation;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Job;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.fit.Fit;
import org.mesoplex.detection.fit.Resemblance;
import org.mesoplex.detection.infer.Estimates;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.model.Models;

/**
 * A model that was fitted to a network and written, with statistics of that network and of a twin.
 *
 * @param files the model file, and then those that it names
 */
public record Fitting(Fit fit, long seed, List<Path> files, Resemblance resemblance) {
  /** Refuses a file that could not take the model. */
  public static void check(Destination destination) {
    destination.check();
    if (destination.file().toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          Message.of(
              "A fitted model has comments, which JSON cannot hold. End ",
              setting("out"),
              " in .yaml."));
    }
  }

  /** Returns the table of state nodes that goes with a model file, if some are absent. */
  private static Path presenceFile(Path model) {
    return tables(model).get(0);
  }

  /** Returns the tables that may go beside a model file. */
  public static List<Path> tables(Path model) {
    String stem = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Stream.of("presence", "partition", "degrees", "weights-inside", "weights-between")
        .map(table -> model.resolveSibling(stem + "-" + table + ".csv"))
        .toList();
  }

  public static Fitting run(
      Job job, Network network, @Nullable Long seed, Destination destination) {
    Path presence = presenceFile(destination.file());
    if (!network.stateNodes().isComplete()) {
      new Destination(presence, null, destination.replace()).check();
    }
    long chosen = job.seed(seed);
    Fit fit = Fit.of(network, job.get(Catalog.class), job.detectionContext(chosen));
    fit.notes().forEach(job.audience()::note);
    List<Path> files = fit.model(String.valueOf(presence.getFileName())).write(destination);
    Model model = job.get(Models.class).load(destination.file().toAbsolutePath().toString());
    Sample twin = job.get(Generator.class).generate(model, chosen);
    Resemblance resemblance =
        Resemblance.of(
            network, fit.inference().detection().partition(), twin.network(), twin.partition());
    if (fit.inference().estimates() == null) {
      job.audience()
          .warn(
              "no structure was found, so twins have a single community and cannot rank"
                  + " detectors.");
    }
    resemblance.lostEdges().ifPresent(job.audience()::warn);
    return new Fitting(fit, chosen, files, resemblance);
  }

  public Map<String, Object> toJson() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("seed", seed);
    all.putAll(fit.inference().detection().figures());
    Estimates estimates = fit.inference().estimates();
    if (estimates != null) {
      all.put("mu_per_layer", estimates.mu());
    }
    all.putAll(fit.inference().detection().details());
    all.put("real", resemblance.real());
    all.put("twin", resemblance.twin());
    all.put("ks_distances", resemblance.distances());
    all.put("missed", resemblance.missed());
    all.put("notes", fit.notes());
    return all;
  }
}
