package org.bierlab.engine.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bierlab.engine.api.Figure;
import org.bierlab.engine.api.Figure.FigureAxis;
import org.bierlab.engine.api.Figure.FigurePoint;
import org.bierlab.engine.api.Figure.FigureSeries;
import org.bierlab.engine.formats.Messages;

/**
 * Draws a figure as a standalone SVG: lines with markers, or bars over categories. The colours are
 * Okabe and Ito's, and the hollow markers differ too, so that lines stay apart in grey print or
 * where they coincide.
 */
public final class SvgFigure {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#666666");
  private static final List<String> MARKERS =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
          "m-3.5-3.5h7v7h-7z",
          "m0-5l4.5 8h-9z",
          "m0-5l5 5l-5 5l-5-5z",
          "m0 5l4.5-8h-9z");
  private static final String DASHED = " stroke-dasharray=\"5 4\"";
  private static final String INK = "stroke=\"#222\"";
  private static final double WIDTH = 640;
  private static final double LEFT = 76;
  private static final double RIGHT = WIDTH - 20;
  private static final double TOP = 44;
  private static final double BOTTOM = 330;
  private static final double INSET = 18;
  private static final double LINE_HEIGHT = 18;
  private static final double CHARACTER_WIDTH = 6.8;

  private final Figure figure;
  private final List<String> categories;
  private final List<Integer> colours;
  private final Scale xScale;
  private final Scale yScale;
  private final Svg svg = new Svg();

  private SvgFigure(Figure figure) {
    this.figure = figure;
    categories = figure.x().categories();
    colours = figure.series().stream().map(FigureSeries::colour).distinct().toList();
    List<FigurePoint> points =
        figure.series().stream().flatMap(series -> series.points().stream()).toList();
    List<Double> xs = points.stream().map(FigurePoint::x).distinct().sorted().toList();
    xScale = Scale.through(xs.isEmpty() ? List.of(0.0) : xs, figure.x().logarithmic());
    DoubleSummaryStatistics ys =
        points.stream()
            .flatMap(point -> Stream.of(point.y(), point.low(), point.high()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    double high = Math.max(ys.getMax(), 0);
    boolean zoomed = !bars() && ys.getMin() > high / 2 && ys.getMin() < 0.99 * high;
    yScale = Scale.rounded(zoomed ? ys.getMin() : Math.min(ys.getMin(), 0), high);
  }

  public static String render(Figure figure) {
    return new SvgFigure(figure).draw();
  }

  private String draw() {
    svg.text(WIDTH / 2, 24, "middle", "font-size=\"15\" font-weight=\"bold\"", figure.title());
    drawYAxis();
    double below = drawXAxis();
    figure.series().stream()
        .sorted(Comparator.comparing(FigureSeries::dashed))
        .forEach(this::drawSeries);
    long height = Math.round(drawLegend(below + 26));
    Svg page = new Svg();
    page.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$d\" viewBox=\"0 0 %1$.0f %2$d\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#222\">",
        WIDTH, height);
    page.add("<title>%s</title>", Svg.escape(figure.title()));
    page.add("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
    return page.toString() + svg + "</svg>\n";
  }

  private void drawYAxis() {
    for (double tick : yScale.ticks()) {
      svg.line(LEFT, y(tick), RIGHT, y(tick), "stroke=\"#e2e2e2\"");
      svg.text(LEFT - 8, y(tick) + 4, "end", "", Scale.text(tick));
    }
    svg.line(LEFT, TOP, LEFT, BOTTOM, INK);
    svg.text(-(TOP + BOTTOM) / 2, 20, "middle", "transform=\"rotate(-90)\"", title(figure.y()));
  }

  /** Returns the baseline of the axis's title. */
  private double drawXAxis() {
    svg.line(LEFT, BOTTOM, RIGHT, BOTTOM, INK);
    int lines = 1;
    int every = categories.size() / 16 + 1;
    for (int i = 0; i < categories.size(); i += every) {
      List<String> wrapped = wrap(categories.get(i), (int) (every * slot() / CHARACTER_WIDTH));
      for (int line = 0; line < wrapped.size(); line++) {
        svg.text(x(i), BOTTOM + 20 + 15 * line, "middle", "", wrapped.get(line));
      }
      lines = Math.max(lines, wrapped.size());
    }
    for (double tick : bars() ? List.<Double>of() : xScale.ticks()) {
      svg.line(x(tick), BOTTOM, x(tick), BOTTOM + 5, INK);
      svg.text(x(tick), BOTTOM + 20, "middle", "", Scale.text(tick));
    }
    double baseline = BOTTOM + 27 + 15 * lines;
    svg.text((LEFT + RIGHT) / 2, baseline, "middle", "", title(figure.x()));
    return baseline;
  }

  private static List<String> wrap(String words, int width) {
    List<String> lines = new ArrayList<>();
    String rest = Messages.shorten(words);
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : width;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }

  private void drawSeries(FigureSeries series) {
    if (!bars()) {
      String path =
          series.points().stream()
              .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())))
              .collect(Collectors.joining(" "));
      svg.add("<polyline points=\"%s\" fill=\"none\" %s/>", path, stroke(series));
    }
    double width = bars() ? Math.min(56, 0.8 * slot() / colours.size()) : 0;
    double shift = width * (colours.indexOf(series.colour()) - (colours.size() - 1) / 2.0);
    for (FigurePoint point : series.points()) {
      double x = x(point.x()) + shift;
      double y = y(point.y());
      if (series.dashed() && bars()) {
        svg.line(x - width / 2, y, x + width / 2, y, stroke(series));
      } else if (bars()) {
        drawBar(series, x, width, point.y());
      } else if (!series.dashed()) {
        drawMarker(series, x, y);
      }
      Double low = point.low();
      Double high = point.high();
      if (low != null && high != null && y(low) - y(high) >= 1) {
        svg.add(
            "<path d=\"M%.1f %.1fh8m-4 0V%.1fm-4 0h8\" fill=\"none\" %s/>",
            x - 4, y(low), y(high), INK);
      }
    }
  }

  private void drawBar(FigureSeries series, double x, double width, double value) {
    svg.add(
        "<path d=\"M%.1f %.1fV%.1fh%.1fV%.1fz\" fill=\"%s\"/>",
        x - 0.45 * width, y(0), y(value), 0.9 * width, y(0), colour(series));
    if (width >= 21) {
      String digits = value >= 99.95 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f";
      svg.text(
          x, y(value) - 5, "middle", "font-size=\"10\"", String.format(Locale.ROOT, digits, value));
    }
  }

  private void drawMarker(FigureSeries series, double x, double y) {
    String shape = MARKERS.get(bars() ? 1 : Math.floorMod(series.colour(), MARKERS.size()));
    String fill = bars() ? colour(series) : "none";
    svg.add(
        "<path d=\"M%.1f %.1f%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\"/>",
        x, y, shape, fill, colour(series));
  }

  /** Draws the legend in columns, and returns the bottom of the page. */
  private double drawLegend(double top) {
    List<FigureSeries> all = figure.series();
    int longest = all.stream().mapToInt(s -> Messages.shorten(s.label()).length()).max().orElse(0);
    double column = 48 + longest * CHARACTER_WIDTH;
    boolean paired = all.stream().anyMatch(FigureSeries::dashed);
    int columns = (int) Math.max(1, Math.min(paired ? 2 : all.size(), WIDTH / column));
    for (int i = 0; i < all.size(); i++) {
      FigureSeries series = all.get(i);
      int row = i / columns;
      double x = (WIDTH - columns * column) / 2 + 12 + i % columns * column;
      double y = top + row * LINE_HEIGHT;
      if (!bars() || series.dashed()) {
        svg.line(x, y - 4, x + 24, y - 4, stroke(series));
      }
      if (!series.dashed()) {
        drawMarker(series, x + 12, y - 4);
      }
      svg.text(x + 30, y, "start", "", Messages.shorten(series.label()));
    }
    return top + Math.ceil((double) all.size() / columns) * LINE_HEIGHT;
  }

  /** A reference is drawn in ink, since it mostly lies on its own measurement. */
  private static String stroke(FigureSeries series) {
    return series.dashed()
        ? INK + " stroke-width=\"1\"" + DASHED
        : "stroke=\"" + colour(series) + "\" stroke-width=\"2.5\"";
  }

  private static String colour(FigureSeries series) {
    return COLOURS.get(Math.floorMod(series.colour(), COLOURS.size()));
  }

  private static String title(FigureAxis axis) {
    return axis.unit().isEmpty() ? axis.label() : axis.label() + " (" + axis.unit() + ")";
  }

  private boolean bars() {
    return !categories.isEmpty();
  }

  private double slot() {
    return (RIGHT - LEFT) / categories.size();
  }

  private double x(double value) {
    return bars()
        ? LEFT + (value + 0.5) * slot()
        : LEFT + INSET + xScale.share(value) * (RIGHT - LEFT - 2 * INSET);
  }

  private double y(double value) {
    return BOTTOM - yScale.share(value) * (BOTTOM - TOP - 10);
  }
}
