package org.ihdde.ui.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.ihdde.estimation.Unknown;
import org.ihdde.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunRequestTest {
  private static final Path FOLDER = Path.of("models");

  @Test
  void theStoredAttributesOfFormatOneAreRead() {
    RunRequest request =
        RunRequest.of(
            Map.of(
                "org.ihdde.task", "fit",
                "org.ihdde.values", "k = 0.02\r\n\r\nx[2]=1e3",
                "org.ihdde.method", "radau",
                "org.ihdde.rtol", "1e-8",
                "org.ihdde.stop", "5",
                "org.ihdde.data", "data.csv",
                "org.ihdde.unknowns", "k, tau"),
            FOLDER);

    assertThat(request.task()).isEqualTo(Task.FIT);
    assertThat(request.options().values()).hasToString("{k=0.02, x[2]=1E+3}");
    assertThat(request.options().settings().method()).isEqualTo(Method.RADAU);
    assertThat(request.options().settings().relativeTolerance()).isEqualTo(1e-8);
    assertThat(request.options().settings().absoluteTolerance()).isEqualTo(1e-9);
    assertThat(request.options().settings().stop()).hasValue(5);
    assertThat(request.fit().data()).contains(FOLDER.resolve("data.csv"));
    assertThat(request.fit().unknowns()).containsExactly(new Unknown("k"), new Unknown("tau"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          values    | k 1     | write each value as name = number
          values    | k = 0,5 | k must be a number such as 0.5
          rtol      | 2       | the relative tolerance must be at least 1e-15
          intervals | 2.5     | must be whole
          method    | euler   | unknown method
          format    | 2       | newer release
          """)
  void aBadAttributeIsNamed(String key, String value, String message) {
    assertThatThrownBy(() -> RunRequest.of(Map.of("org.ihdde." + key, value), FOLDER))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
