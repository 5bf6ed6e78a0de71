package org.mesoplex.cli.internal.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.w3c.dom.Element;

/** Panels in a grid under one legend, as PNG or SVG. It needs no display. For one thread. */
public final class Figure {
  /** Pixels per point: about 300 to the inch at the width of a printed page. */
  private static final int SCALE = 2;

  private static final int TOP = 26;
  private static final int RIGHT = 16;
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final String name;
  private final String caption;
  private final Legend legend;
  private final List<Panel> panels;
  private final int columns;
  private final Dimension plot;
  private byte @Nullable [] png;
  private byte @Nullable [] svg;

  Figure(
      String name, String caption, Legend legend, List<Panel> panels, int columns, Dimension plot) {
    this.name = name;
    this.caption = caption;
    this.legend = legend;
    this.panels = panels;
    this.columns = Math.min(columns, panels.size());
    this.plot = plot;
  }

  /** Returns the name of its files, without their ending. */
  public String name() {
    return name;
  }

  /** Returns the sentences that say what it shows. */
  public String caption() {
    return caption;
  }

  /** Writes its PNG and its SVG into a folder. */
  public void write(Path folder) throws IOException {
    Files.write(folder.resolve(name + ".png"), png());
    Files.write(folder.resolve(name + ".svg"), svg());
  }

  public byte[] png() {
    if (png == null) {
      png = encode(image());
    }
    return png.clone();
  }

  private BufferedImage image() {
    BufferedImage image =
        new BufferedImage(SCALE * width(), SCALE * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(SCALE, SCALE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    paint(g);
    g.dispose();
    return image;
  }

  private static byte[] encode(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns it as vector graphics, whose text can be edited. */
  public byte[] svg() {
    if (svg == null) {
      SVGGraphics2D g = new SVGGraphics2D(svgContext(), false);
      g.setSVGCanvasSize(new Dimension(width(), height()));
      paint(g);
      Element root = g.getRoot();
      root.setAttribute("viewBox", "0 0 " + width() + " " + height());
      StringWriter text = new StringWriter();
      try {
        g.stream(root, text, false, true);
      } catch (SVGGraphics2DIOException e) {
        throw new UncheckedIOException(e);
      }
      // The document type names an address, which some programs would fetch.
      svg =
          text.toString()
              .replaceFirst("<!DOCTYPE[^>]*>\\s*", "")
              .replaceAll("\\R +", "\n")
              .getBytes(UTF_8);
    }
    return svg.clone();
  }

  private static SVGGeneratorContext svgContext() {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .getDOMImplementation()
                  .createDocument(SVG, "svg", null));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The default XML parser needs no configuration.", e);
    }
    context.setComment(null);
    context.setPrecision(3);
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void handleHREF(RenderedImage image, Element element, SVGGeneratorContext unused) {
            element.setAttributeNS(
                XLINK_NAMESPACE_URI,
                XLINK_HREF_QNAME,
                "data:image/png;base64," + Base64.getEncoder().encodeToString(encode(image)));
            element.setAttribute(
                "style", "image-rendering:optimizeSpeed;image-rendering:pixelated");
          }
        });
    return context;
  }

  int width() {
    return columns * (left() + plot.width + RIGHT);
  }

  int height() {
    return (int) legend.draw(null, width()) + (panels.size() + columns - 1) / columns * rowHeight();
  }

  private int left() {
    return (int) panels.stream().mapToDouble(Panel::leftMargin).max().orElseThrow();
  }

  private int rowHeight() {
    return TOP
        + plot.height
        + (int)
            panels.stream()
                .mapToDouble(panel -> panel.bottomMargin(plot.width))
                .max()
                .orElseThrow();
  }

  private void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width(), height());
    int top = (int) legend.draw(g, width()) + TOP;
    int left = left();
    int rowHeight = rowHeight();
    for (int i = 0; i < panels.size(); i++) {
      int x = left + i % columns * (left + plot.width + RIGHT);
      int y = top + i / columns * rowHeight;
      panels.get(i).draw(g, new Rectangle2D.Double(x, y, plot.width, plot.height));
    }
  }

  /** Returns the figures of a subject, or only the one with a name, and refuses to return none. */
  public static <T> List<T> chosen(
      List<T> all, Function<T, String> name, @Nullable String only, String subject) {
    if (all.isEmpty()) {
      throw new InputException(subject + " has no result to draw.");
    }
    List<T> named =
        all.stream().filter(each -> only == null || name.apply(each).equals(only)).toList();
    if (named.isEmpty()) {
      throw new InputException(
          subject
              + " has no figure '"
              + only
              + "'."
              + Spelling.suggest(String.valueOf(only), all.stream().map(name).toList()));
    }
    return named;
  }
}
