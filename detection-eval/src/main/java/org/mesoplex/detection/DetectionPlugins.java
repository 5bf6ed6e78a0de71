package org.mesoplex.detection;

import java.util.List;
import org.mesoplex.core.plugin.PluginProvider;
import org.mesoplex.detection.baseline.AggregateBaseline;
import org.mesoplex.detection.baseline.PerLayerBaseline;
import org.mesoplex.detection.command.CommandDetector;
import org.mesoplex.detection.infer.Auto;
import org.mesoplex.detection.infer.Infer;
import org.mesoplex.detection.infer.PlantedOracle;
import org.mesoplex.detection.infomap.Infomap;
import org.mesoplex.detection.modularity.GenLouvain;
import org.mesoplex.detection.modularity.GenLouvainRand;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.score.Ami;
import org.mesoplex.detection.score.Ari;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.detection.score.VariationOfInformation;

/** The built-in detectors and scores. */
public final class DetectionPlugins implements PluginProvider {
  @Override
  public List<Class<?>> plugins() {
    return List.of(
        Auto.class,
        Infer.class,
        PlantedOracle.class,
        Leiden.class,
        GenLouvain.class,
        GenLouvainRand.class,
        Infomap.class,
        PerLayerBaseline.class,
        AggregateBaseline.class,
        CommandDetector.class,
        Nmi.class,
        Ami.class,
        Ari.class,
        VariationOfInformation.class);
  }
}
