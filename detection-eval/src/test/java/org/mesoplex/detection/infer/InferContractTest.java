package org.mesoplex.detection.infer;

import org.mesoplex.core.detect.Detector;
import org.mesoplex.testkit.DetectorContract;

class InferContractTest extends DetectorContract {
  @Override
  protected Detector detector() {
    return new Infer();
  }
}
