package org.mesoplex.examples.plugin;

import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.testkit.LikelihoodContract;

class RingLikelihoodTest extends LikelihoodContract {
  @Override
  protected Likelihood likelihood() {
    return new Ring(sets(), 0.15, 0.3, 3);
  }

  @Override
  protected int sets() {
    return 5;
  }
}
