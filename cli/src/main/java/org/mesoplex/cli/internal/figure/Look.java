package org.mesoplex.cli.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.util.ShapeUtils;

/** How a curve is drawn. Each has a marker of its own, so that it also reads without colour. */
record Look(String label, Color color, int marker, boolean dashed) {
  /** Returns a look for each value of a key: along a scale for numbers, and otherwise distinct. */
  static Map<String, Look> byValue(List<String> values) {
    Map<String, Look> looks = new LinkedHashMap<>();
    boolean scale = Ticks.areNumbers(values) && values.size() > 1;
    for (String value : Ticks.sorted(values)) {
      int index = looks.size();
      looks.put(
          value,
          new Look(
              value,
              scale ? Palette.ordered(index, values.size()) : Palette.distinct(index),
              index,
              false));
    }
    return looks;
  }

  Stroke stroke() {
    return new BasicStroke(
        1.6f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashed ? new float[] {5, 3} : null,
        0);
  }

  /** Returns the marker, around the origin. */
  Shape shape() {
    return switch (marker % 7) {
      case 0 -> new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6);
      case 1 -> new Rectangle2D.Double(-2.5, -2.5, 5, 5);
      case 2 -> ShapeUtils.createUpTriangle(3.2f);
      case 3 -> ShapeUtils.createDiamond(3.6f);
      case 4 -> ShapeUtils.createDownTriangle(3.2f);
      case 5 -> ShapeUtils.createRegularCross(3.4f, 1);
      default -> ShapeUtils.createDiagonalCross(2.2f, 0.7f);
    };
  }
}
