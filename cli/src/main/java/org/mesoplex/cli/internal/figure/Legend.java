package org.mesoplex.cli.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.internal.shared.Rounding;

/** What the colours of a figure mean. It stands above the panels. */
interface Legend {
  int ROW = 20;
  int MARGIN = 12;

  Legend NONE = of("", List.of());

  /** Draws it across this width, unless there is nothing to draw on, and returns its height. */
  double draw(@Nullable Graphics2D g, double width);

  /** Returns a legend with a sample of each curve, in as many rows as they need. */
  static Legend of(String title, Collection<Look> looks) {
    return (g, width) -> {
      String heading = Words.fitted(title, Words.NORMAL, width / 2);
      double start = MARGIN + (heading.isEmpty() ? 0 : Words.width(heading, Words.NORMAL) + MARGIN);
      double x = start;
      double y = ROW;
      for (Look look : looks) {
        String label = Words.fitted(look.label(), Words.NORMAL, Math.min(300, width - start - 50));
        double needed = 28 + Words.width(label, Words.NORMAL) + 14;
        if (x > start && x + needed > width) {
          x = start;
          y += ROW;
        }
        if (g != null) {
          g.setColor(look.color());
          g.setStroke(look.stroke());
          g.draw(new Line2D.Double(x, y - 4, x + 22, y - 4));
          g.fill(ShapeUtils.createTranslatedShape(look.shape(), x + 11, y - 4));
          Panel.write(g, label, Words.NORMAL, x + 28, y);
        }
        x += needed;
      }
      if (g != null) {
        Panel.write(g, heading, Words.NORMAL, MARGIN, ROW);
      }
      return looks.isEmpty() ? 0 : y + 6;
    };
  }

  /** Returns a bar of {@link Palette#scale} between two values, at the right. */
  static Legend scale(String title, double least, double most) {
    return (g, width) -> {
      if (g != null) {
        BufferedImage bar = new BufferedImage(64, 1, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, bar.getWidth())
            .forEach(x -> bar.setRGB(x, 0, Palette.scale(x / (bar.getWidth() - 1.0)).getRGB()));
        Rectangle2D area = new Rectangle2D.Double(width - 160 - 2 * MARGIN, 9, 160, 12);
        Panel.paint(g, bar, area);
        String heading = Words.fitted(title, Words.NORMAL, area.getX() - 2 * MARGIN);
        Panel.write(
            g,
            heading,
            Words.NORMAL,
            area.getX() - MARGIN - Words.width(heading, Words.NORMAL),
            ROW);
        for (double share : new double[] {0, 0.5, 1}) {
          String label = Rounding.text(least + share * (most - least));
          Panel.write(
              g,
              label,
              Words.SMALL,
              area.getX() + share * area.getWidth() - Words.width(label, Words.SMALL) / 2,
              ROW + 14);
        }
      }
      return 2 * ROW - 2;
    };
  }
}
