package dev.pajar.compare.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
  @Test
  void namesStayText() throws Exception {
    String name = "<b a=\"%s\">&ñ\0\ud800";
    String svg = Plot.grid(name, 2, plots(name, 3));

    assertThat(svg).isASCII();
    assertThat(elements(svg, "b")).isEmpty();
    assertThat(elements(svg, "text"))
        .extracting(Element::getTextContent)
        .contains("<b a=\"%s\">&ñ\ufffd\ufffd");
  }

  @Test
  void valuesThatAnAxisCannotShowAreLeftOut() throws Exception {
    for (double value : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      for (Plot plot : plots("name", value)) {
        assertThat(elements(plot.svg(), "text")).isNotEmpty();
        assertThat(plot.svg()).doesNotContain("NaN", "Infinity", "width=\"-", "height=\"-");
      }
    }
  }

  @Test
  void scalesHoldTheirDataAndHaveAFewDistinctTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double min = Math.pow(10, random.nextDouble(-6, 9));
      double max = min * Math.pow(10, Math.pow(random.nextDouble(), 3) * 12);
      for (Axis axis : List.of(Axis.linear(""), Axis.log(""))) {
        Scale scale = Scale.fit(axis, DoubleStream.of(min, max));
        assertThat(List.of(scale.low(), min, max, scale.high())).isSorted();
        assertThat(scale.ticks()).hasSizeBetween(2, 8).isSorted();
        assertThat(scale.ticks().stream().map(Scale::label)).doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void labelsAreShort() {
    assertThat(DoubleStream.of(0, 0.1 + 0.2, 1500, 2e4, 999_999, 1.5e9).mapToObj(Scale::label))
        .containsExactly("0", "0.3", "1.5k", "20k", "1M", "1.5G");
  }

  @Test
  void labelsOfCrowdedPointsDoNotOverlap() throws Exception {
    Scatter scatter = new Scatter("crowd", Axis.linear("x"), Axis.log("y"));
    for (int i = 0; i < 20; i++) {
      scatter.add("", "point " + i, i % 2, 1 + i % 3 / 100.0);
    }
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Element text : elements(scatter.svg(), "text")) {
      if (text.getTextContent().startsWith("point")) {
        double width = Svg.width(text.getTextContent());
        int halves = List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor"));
        double left = number(text, "x") - halves * width / 2;
        Rectangle2D box = new Rectangle2D.Double(left, number(text, "y"), width - 1, Svg.FONT_SIZE);
        assertThat(boxes).noneMatch(box::intersects);
        boxes.add(box);
      }
    }
    assertThat(boxes).hasSize(20);
  }

  @Test
  void partsOfABarAreInProportionAndEndToEnd() throws Exception {
    Bars bars = new Bars("sizes", "bytes").add("fm", "tree", 30).add("fm", "samples", 10);
    List<Element> rectangles = elements(bars.svg(), "rect");
    Element tree = rectangles.get(1);
    Element samples = rectangles.get(2);

    assertThat(number(tree, "width")).isCloseTo(3 * number(samples, "width"), within(0.5));
    assertThat(number(samples, "x"))
        .isCloseTo(number(tree, "x") + number(tree, "width"), within(0.2));
  }

  private static List<Plot> plots(String name, double value) {
    Axis axis = Axis.log(name);
    return List.of(
        new Lines(name, axis, axis).add(name, value, value, value, value).dash(name),
        new Scatter(name, axis, axis).add(name, name, value, value),
        new Boxes(name, name, axis).add(name, name, value, value, value, value, value),
        new Bars(name, name).add(name, name, value));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static List<Element> elements(String svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
