package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.model.Model;
import org.ihdde.model.Models;

/** Reads the tests' models, and runs them. */
final class Cases {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  private Cases() {}

  /** Parses a model from its declarations, which start on line 2. */
  static Model model(String declarations) {
    return parse("model Test\n" + declarations);
  }

  static Model parse(String text) {
    return Models.parse(text, "test.ihdde").model();
  }

  static String example(String name) {
    return read(ROOT.resolve("examples").resolve(name + ".ihdde"));
  }

  static String inclusion(String file) {
    return read(ROOT.resolve("bundles/verified/src/test/resources/inclusions").resolve(file));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Enclosure.Point> enclose(String declarations, int bits) {
    return enclose(model(declarations), Scenario.DEFAULT, bits);
  }

  /** Also checks that every width is as asked. */
  static List<Enclosure.Point> enclose(Model model, Scenario scenario, int bits) {
    List<Enclosure.Point> points = new ArrayList<>();
    Enclosure.of(model, scenario, bits).run(points::add);
    for (Enclosure.Point point : points) {
      for (Bounds bounds : point.bounds()) {
        assertThat(bounds.width().multiply(BigDecimal.valueOf(2).pow(bits)))
            .isLessThanOrEqualTo(BigDecimal.ONE);
      }
    }
    return points;
  }

  static List<Reachability.Box> boxes(Reachability reachability) {
    List<Reachability.Box> boxes = new ArrayList<>();
    reachability.run(boxes::add);
    return boxes;
  }

  static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  static void assertHolds(Bounds bounds, BigDecimal value) {
    assertThat(value).isBetween(bounds.lower(), bounds.upper());
  }

  static void assertHolds(Bounds bounds, double value, double tolerance) {
    assertThat(value)
        .isBetween(
            bounds.lower().doubleValue() - tolerance, bounds.upper().doubleValue() + tolerance);
  }
}
