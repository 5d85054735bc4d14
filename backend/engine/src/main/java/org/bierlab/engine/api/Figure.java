package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plot that describes itself. With categories on its x axis it is best drawn as bars. */
public record Figure(String title, FigureAxis x, FigureAxis y, List<FigureSeries> series) {
  /**
   * One axis.
   *
   * @param unit empty where there is none
   * @param logarithmic whether the values grow by factors
   * @param categories the names of the positions 0, 1, 2 and so on; empty on a numeric axis
   */
  public record FigureAxis(
      String label, String unit, boolean logarithmic, List<String> categories) {}

  /**
   * One line, in the order of x.
   *
   * @param colour an index into a palette, which a reference shares with its measurement
   * @param dashed true for a reference, which comes from theory
   */
  public record FigureSeries(String label, int colour, boolean dashed, List<FigurePoint> points) {}

  /** A mean, and the ends of its confidence interval where it has one. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record FigurePoint(double x, double y, @Nullable Double low, @Nullable Double high) {}
}
