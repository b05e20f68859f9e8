package org.ihdde.ui.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewTest {
  private static final Model MODEL =
      Models.parse(
              "model M time 0 .. 1 parameter rate = 1 state x[i in 1 .. 2] = 1 for i in 1 .. 2 { x[i]' = -rate }",
              "m")
          .model();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulation    | values     | rtae = 1          | the model has no 'rtae'; did you mean 'rate'?
          simulation    | values     | x[2] = 1          |
          simulation    | variables  | X[1]              | the model has no 'X[1]'; did you mean 'x'?
          simulation    | input      | none.csv          | there is no file none.csv
          simulation    | parameters | other             |
          sensitivities | parameters | rate other        | the model has no 'other'
          sweep         | vary       | rat = 0 .. 1 : 11 | the model has no 'rat'; did you mean 'rate'?
          sweep         | vary       | rate = 1, 2       |
          sweep         | vary       | ''                | name the values to sweep, as in k = 0 .. 1 : 101
          reach         | prove      | x[1] < rtae       | unknown name 'rtae'; did you mean 'rate'?
          fit           | unknowns   | rate = 0 .. 2, x  | choose a table to fit, since the model has no experiment
          fit           | data       | pom.xml           | name what to estimate, since the model has no line 'estimate'
          """)
  void theDialogSaysWhatKeepsATaskFromRunning(String task, String key, String value, String fault) {
    RunRequest request =
        RunRequest.of(Map.of("org.ihdde.task", task, "org.ihdde." + key, value), Path.of(""));

    assertThat(Review.of(request, MODEL)).isEqualTo(Optional.ofNullable(fault));
  }
}
