package org.bierlab.engine.sweeps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bierlab.engine.api.Figure;
import org.bierlab.engine.api.Figure.FigureAxis;
import org.bierlab.engine.api.Figure.FigurePoint;
import org.bierlab.engine.api.Figure.FigureSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SvgFigureTest {
  private static final FigureAxis RATE = new FigureAxis("Rate", "Gbit/s", false, List.of());

  @Test
  void usersTextStaysText() throws Exception {
    String hostile = "<script>alert(1)</script> & %s \u0001";
    FigureAxis x = new FigureAxis(hostile, "", false, List.of(hostile));
    Document svg = parse(new Figure(hostile, x, RATE, List.of(series(hostile, false, 0, 1))));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
        .startsWith("<script>alert(1)</script> & %s");
  }

  @Test
  void labelsAxesWithUnitsAndDashesReferences() {
    Figure figure =
        new Figure(
            "T", RATE, RATE, List.of(series("run", false, 1, 2), series("formula", true, 1, 2)));
    assertThat(SvgFigure.render(figure)).contains("Rate (Gbit/s)", "stroke-dasharray", ">formula<");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, -3, 100, 1e15})
  void aSinglePointOfAnySizeIsDrawnOnThePage(double y) {
    String svg = SvgFigure.render(new Figure("T", RATE, RATE, List.of(series("run", false, 5, y))));
    String drawn = svg.replaceAll("(?s).*<polyline points=\"[\\d.]+,([^\"]+)\".*", "$1");
    assertThat(Double.parseDouble(drawn)).isBetween(40.0, 331.0);
  }

  @Test
  void aFigureWithNoSeriesIsStillAPicture() throws Exception {
    assertThat(parse(new Figure("T", RATE, RATE, List.of())).getDocumentElement().getTagName())
        .isEqualTo("svg");
  }

  private static FigureSeries series(String label, boolean dashed, double x, double y) {
    return new FigureSeries(label, 0, dashed, List.of(new FigurePoint(x, y, null, null)));
  }

  private static Document parse(Figure figure) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(SvgFigure.render(figure))));
  }
}
