package org.mesoplex.core.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** Shows a number per node as text, without holding the text. */
final class NumberColumn extends AbstractList<String> implements RandomAccess {
  private static final MathContext ROUND_TRIP = new MathContext(17);
  private static final MathContext AS_TYPED = new MathContext(15);

  private final int nodes;
  private final IntToDoubleFunction values;

  NumberColumn(int nodes, IntToDoubleFunction values) {
    this.nodes = nodes;
    this.values = values;
  }

  /** Avoids {@link Double#toString}, whose digits differ between JDKs. */
  @Override
  public String get(int node) {
    double value = values.applyAsDouble(Objects.checkIndex(node, nodes));
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal digits = new BigDecimal(value, AS_TYPED);
    if (digits.doubleValue() != value) {
      digits = new BigDecimal(value, ROUND_TRIP);
    }
    return digits.stripTrailingZeros().toPlainString();
  }

  @Override
  public int size() {
    return nodes;
  }
}
