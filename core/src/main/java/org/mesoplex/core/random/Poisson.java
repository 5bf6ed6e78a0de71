package org.mesoplex.core.random;

/** Poisson draws: by counting arrivals for small means, else by PTRS (Hörmann 1993). */
final class Poisson {
  private static final double LARGEST_MEAN = 1e15;

  private static final double[] LOG_FACTORIALS = new double[30];

  static {
    for (int k = 2; k < LOG_FACTORIALS.length; k++) {
      LOG_FACTORIALS[k] = LOG_FACTORIALS[k - 1] + StrictMath.log(k);
    }
  }

  private Poisson() {}

  static long draw(RandomStream random, double mean) {
    if (!(mean >= 0 && mean <= LARGEST_MEAN)) {
      throw new IllegalArgumentException("A Poisson mean must be in [0, 1e15], got " + mean);
    }
    if (mean >= 12) {
      return transformedRejection(random, mean);
    }
    long count = 0;
    for (double time = random.exponential(); time < mean; time += random.exponential()) {
      count++;
    }
    return count;
  }

  private static long transformedRejection(RandomStream random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double margin = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / margin + b) * u + mean + 0.43);
      if (margin >= 0.07 && v <= squeeze) {
        return (long) k;
      }
      if (k >= 0 && (margin >= 0.013 || v <= margin)) {
        double hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (margin * margin) + b);
        if (StrictMath.log(hat) <= logMass(k, mean)) {
          return (long) k;
        }
      }
    }
  }

  private static double logMass(double k, double mean) {
    if (k < LOG_FACTORIALS.length) {
      return k * StrictMath.log(mean) - mean - LOG_FACTORIALS[(int) k];
    }
    // Stirling's series, arranged so that nothing large cancels.
    double correction = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * k * k)) / (k * k)) / k;
    double deviance = k * StrictMath.log1p((k - mean) / mean) - (k - mean);
    return -deviance - StrictMath.log(2 * Math.PI * k) / 2 - correction;
  }
}
