package org.mesoplex.detection.modularity;

import org.mesoplex.core.detect.Detector;
import org.mesoplex.testkit.DetectorContract;

class SelfTunedLeidenContractTest extends DetectorContract {
  @Override
  protected Detector detector() {
    return new Leiden(Coupling.AUTO, Resolution.AUTO, 1);
  }
}
