package org.mesoplex.core.random;

/** The ziggurat method (Marsaglia and Tsang 2000) with 256 strips: 98% of draws need no exp. */
final class ExponentialZiggurat {
  private static final int STRIPS = 256;
  private static final double TAIL = 7.69711747013105;
  private static final double[] WIDTH = new double[STRIPS + 1];
  private static final double[] HEIGHT = new double[STRIPS + 1];

  static {
    HEIGHT[1] = StrictMath.exp(-TAIL);
    WIDTH[0] = TAIL + 1;
    WIDTH[1] = TAIL;
    double area = WIDTH[0] * HEIGHT[1];
    for (int i = 2; i < STRIPS; i++) {
      HEIGHT[i] = HEIGHT[i - 1] + area / WIDTH[i - 1];
      WIDTH[i] = -StrictMath.log(HEIGHT[i]);
    }
    HEIGHT[STRIPS] = 1;
  }

  private ExponentialZiggurat() {}

  static double draw(RandomStream random) {
    long bits = random.nextLong();
    int strip = (int) bits & (STRIPS - 1);
    double x = Seed.unit(bits) * WIDTH[strip];
    return x < WIDTH[strip + 1] ? x : drawAtEdge(random, strip, x);
  }

  private static double drawAtEdge(RandomStream random, int strip, double x) {
    if (strip == 0) {
      return TAIL + draw(random);
    }
    double y = HEIGHT[strip] + random.nextDouble() * (HEIGHT[strip + 1] - HEIGHT[strip]);
    return y < StrictMath.exp(-x) ? x : draw(random);
  }
}
