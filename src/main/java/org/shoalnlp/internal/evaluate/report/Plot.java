package org.shoalnlp.internal.evaluate.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.uima.jcas.cas.TOP;
import org.shoalnlp.internal.primitive.Markup;

/** A line plot as SVG. The x axis is logarithmic, and the y axis may be. */
public final class Plot {
  private static final int LEFT = 64;
  private static final int RIGHT = 470;
  private static final int TOP = 40;
  private static final int BOTTOM = 300;
  private static final List<String> COLOURS = List.of("#1662c4", "#c4501a", "#1a8a50", "#8040b0");

  private record Point(double x, double y, String label) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final boolean logarithmic;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();

  public Plot(String title, String xLabel, String yLabel, boolean logarithmic) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.logarithmic = logarithmic;
  }

  public String title() {
    return title;
  }

  public void add(String name, double x, double y) {
    add(name, x, y, "");
  }

  /** Adds a point to the series of that name, with a label to write above it. */
  public void add(String name, double x, double y, String label) {
    series
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(
            new Point(
                Math.log10(Math.max(x, 1)),
                logarithmic ? Math.log10(Math.max(y, 1e-6)) : y,
                label));
  }

  /** A range of values laid out between two coordinates. */
  private record Axis(double low, double high, double step, int from, int to) {
    static Axis of(DoubleSummaryStatistics values, double step, int from, int to) {
      double low = Math.floor(values.getMin() / step) * step;
      return new Axis(
          low, Math.max(low + step, Math.ceil(values.getMax() / step) * step), step, from, to);
    }

    double place(double value) {
      return from + (to - from) * (value - low) / (high - low);
    }

    double[] ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
          .mapToDouble(i -> low + i * step)
          .toArray();
    }
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<Point> coordinate) {
    return series.values().stream()
        .flatMap(List::stream)
        .mapToDouble(coordinate)
        .summaryStatistics();
  }

  public String svg() {
    DoubleSummaryStatistics heights = range(Point::y);
    Axis x = Axis.of(range(Point::x), 1, LEFT, RIGHT);
    Axis y =
        Axis.of(
            heights,
            logarithmic ? 1 : heights.getMax() - heights.getMin() > 12 ? 5 : 2,
            BOTTOM,
            TOP);
    Formatter out = new Formatter(Locale.ROOT);
    out.format(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 350' width='640'"
            + " font-family='sans-serif' font-size='12'>\n"
            + "<rect width='640' height='350' fill='#fff'/>\n");
    out.format(
        "<text x='%d' y='22' font-size='14' font-weight='bold'>%s</text>\n",
        LEFT, Markup.escape(title));
    for (double tick : x.ticks()) {
      out.format(
          "<path d='M%1$.1f %2$dV%3$d' stroke='#ddd'/><text x='%1$.1f' y='%4$d'"
              + " text-anchor='middle'>%5$s</text>\n",
          x.place(tick), TOP, BOTTOM, BOTTOM + 16, power(tick));
    }
    for (double tick : y.ticks()) {
      out.format(
          "<path d='M%1$d %2$.1fH%3$d' stroke='#ddd'/><text x='%4$d' y='%2$.1f' dy='4'"
              + " text-anchor='end'>%5$s</text>\n",
          LEFT,
          y.place(tick),
          RIGHT,
          LEFT - 6,
          logarithmic ? power(tick) : String.valueOf(Math.round(tick)));
    }
    out.format(
        "<text x='%d' y='338' text-anchor='middle'>%s</text>\n",
        (LEFT + RIGHT) / 2, Markup.escape(xLabel));
    out.format(
        "<text transform='translate(14 %d) rotate(-90)' text-anchor='middle'>%s</text>\n",
        (TOP + BOTTOM) / 2, Markup.escape(yLabel));
    int number = 0;
    for (Map.Entry<String, List<Point>> line : series.entrySet()) {
      String colour = COLOURS.get(number % COLOURS.size());
      String points =
          line.getValue().stream()
              .map(
                  point ->
                      String.format(Locale.ROOT, "%.1f,%.1f", x.place(point.x), y.place(point.y)))
              .collect(joining(" "));
      out.format(
          "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n", points, colour);
      line.getValue()
          .forEach(
              point ->
                  out.format(
                      "<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>\n",
                      x.place(point.x), y.place(point.y), colour));
      line.getValue().stream()
          .filter(point -> !point.label.isEmpty())
          .forEach(
              point ->
                  out.format(
                      "<text x='%.1f' y='%.1f' dy='-7' text-anchor='middle' fill='%s'>%s</text>\n",
                      x.place(point.x), y.place(point.y), colour, Markup.escape(point.label)));
      out.format(
          "<text x='%d' y='%d' fill='%s' font-weight='bold'>%s</text>\n",
          RIGHT + 16, TOP + 12 + 20 * number++, colour, Markup.escape(line.getKey()));
    }
    return out + "</svg>\n";
  }

  private static String power(double exponent) {
    return String.format(
        Locale.ROOT, "%,." + Math.max(0, -Math.round(exponent)) + "f", Math.pow(10, exponent));
  }
}
