package org.ihdde.estimation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The estimates, deviations and noise levels that NIST certifies, from both of its starts. */
class CertifiedRegressionTest {
  static List<Arguments> problems() throws IOException {
    List<Arguments> problems = new ArrayList<>();
    try (InputStream in = CertifiedRegressionTest.class.getResourceAsStream("/nist.txt")) {
      Map<String, String> fields = new HashMap<>();
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] parts = line.split(" ", 2);
        fields.put(parts[0], parts[parts.length - 1]);
        if (parts[0].equals("y")) {
          problems.add(Arguments.of(fields.get("name"), "near", Map.copyOf(fields)));
          problems.add(Arguments.of(fields.get("name"), "far", Map.copyOf(fields)));
        }
      }
    }
    return problems;
  }

  @ParameterizedTest(name = "{0} from the {1} start")
  @MethodSource("problems")
  void reachesTheCertifiedValues(String name, String start, Map<String, String> fields) {
    FitResult result = fit(start, fields).run();

    assertThat(result.status())
        .as("%s: %s", name, result.message())
        .isEqualTo(FitResult.Status.CONVERGED);
    double[] values = numbers(fields.get("values"));
    double[] deviations = numbers(fields.get("deviations"));
    for (int i = 0; i < values.length; i++) {
      assertThat(Lab.values(result)[i]).isCloseTo(values[i], within(1e-3 * deviations[i]));
      assertThat(Lab.deviations(result)[i]).isCloseTo(deviations[i], withinPercentage(0.1));
    }
    assertThat(result.noise().get(0).deviation())
        .isCloseTo(numbers(fields.get("noise"))[0], withinPercentage(1e-4));
  }

  static Fit fit(String start, Map<String, String> fields) {
    double[] guess = numbers(fields.get(start));
    double[] t = numbers(fields.get("t"));
    double[] y = numbers(fields.get("y"));
    StringBuilder text = new StringBuilder("model Regression\noutput y = " + fields.get("model"));
    text.append("\ntime ").append(Arrays.stream(t).min().orElseThrow()).append(" .. 1e4");
    String[] names = new String[guess.length];
    for (int i = 0; i < guess.length; i++) {
      names[i] = "b" + (i + 1);
      text.append("\nparameter ").append(names[i]).append(" = ").append(guess[i]);
    }
    List<Measurement> data =
        IntStream.range(0, t.length).mapToObj(i -> new Measurement("y", t[i], y[i])).toList();
    return Lab.fit(Lab.compile(text.toString()), data, names);
  }

  static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
