package org.ihdde.io.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ihdde.io.plot.Curves.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PlotTest {
  private static byte[] draw(Figure figure, Figure.Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    figure.write(format, out);
    return out.toByteArray();
  }

  private static String svg(Figure figure) throws IOException {
    return new String(draw(figure, Figure.Format.SVG), UTF_8);
  }

  private static Figure line(String title, double[] xs, double[] ys) {
    Mark line = new Mark.Line(title, 0x0072B2, new Series(xs, ys), false);
    return new Figure(title, "", List.of(new Panel("time", "y", List.of(line))));
  }

  @Test
  void aJumpBreaksTheLineAndIsDotted() throws IOException {
    String svg = svg(line("Step", new double[] {0, 1, 1, 2}, new double[] {0, 1, 3, 4}));
    assertThat(svg)
        .containsPattern("d=\"M([\\d.]+) [\\d.]+L\\1 [\\d.]+\"[^>]*stroke-dasharray")
        .containsPattern("d=\"M[\\d. ]+L[\\d. ]+M[\\d. ]+L[\\d. ]+\" stroke=\"#0072b2\"");
  }

  @Test
  void textStaysText() throws Exception {
    Figure figure = line("<script>a & \"b\"\u0001</script>", new double[] {0}, new double[] {0});
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(draw(figure, Figure.Format.SVG)));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("<script>a & \"b\" </script>");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,>0<",
    "5,5,>5.0<",
    "1e-320,3e-320,>0<",
    "-1.7e308,1.7e308,>5e306<",
    "1,1.000000001,>1.0000000004<",
    "1e-9,1000,>1e−6<",
    "NaN,Infinity,>0.4<"
  })
  void anyRangeGetsAnAxis(double first, double second, String tick) throws IOException {
    assertThat(svg(line("Range", new double[] {10, 20}, new double[] {first, second})))
        .contains(tick);
  }

  @Test
  void pngShowsTheCurve() throws IOException {
    byte[] png = draw(line("Ramp", new double[] {0, 1}, new double[] {0, 1}), Figure.Format.PNG);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int[] middle = image.getRGB(image.getWidth() / 2, 0, 1, image.getHeight(), null, 0, 1);
    assertThat(middle).contains(0xFF0072B2);
  }

  @Test
  void aMillionPointsAreThinnedWithoutLosingASpike() {
    Trace trace = new Trace();
    for (int i = 0; i <= 1_000_000; i++) {
      trace.add(i, i == 123_457 ? 9 : Math.sin(i));
    }
    Series series = trace.series();
    assertThat(series.size()).isLessThanOrEqualTo(8000);
    assertThat(series.x(series.size() - 1)).isEqualTo(1_000_000);
    assertThat(
            IntStream.range(0, series.size()).filter(i -> series.y(i) == 9).mapToDouble(series::x))
        .containsExactly(123_457.0);
  }

  @Test
  void unitsAndScalesGetPanelsOfTheirOwn() {
    Curves curves =
        new Curves(
            List.of(
                new Quantity("a", "m"),
                new Quantity("speed", "m/s"),
                new Quantity("tiny", "m"),
                new Quantity("b", "m")));
    curves.add(0, new double[4]);
    curves.add(1, new double[] {1, 1, 1e-6, 2});
    List<Panel> panels = curves.figure("", "", "time").panels();
    assertThat(panels).map(Panel::yLabel).containsExactly("m", "speed (m/s)", "tiny (m)");
    assertThat(panels.get(0).marks()).map(Mark::name).containsExactly("a", "b");
  }

  @Test
  void aLongArrayIsSampledAndSaysSo() {
    Curves curves =
        new Curves(
            IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> new Quantity("x[" + i + "]", ""))
                .toList());
    curves.add(0, new double[1000]);
    Figure figure = curves.figure("", "", "time");
    assertThat(figure.remark()).isEqualTo("24 of 1000 curves are shown");
    assertThat(figure.panels().get(0).marks())
        .map(Mark::name)
        .startsWith("x[1]")
        .endsWith("x[1000]");
  }

  @Test
  void aHeatMapRunsFromDarkToLightAndGreysOutGaps() throws IOException {
    Mark map =
        new Mark.HeatMap(
            "y", List.of(1.0, 2.0), List.of(1.0, 2.0), Arrays.asList(0.0, 1.0, 2.0, Double.NaN));
    assertThat(svg(new Figure("", "", List.of(new Panel("a", "b", List.of(map))))))
        .containsSubsequence("#440154", "#21918c", "#fde725", "#d9d9d9");
  }
}
