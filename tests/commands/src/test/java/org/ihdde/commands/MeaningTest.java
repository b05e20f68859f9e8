package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ihdde.solver.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** All commands agree on what a model means. The table explains its rows. */
class MeaningTest extends InFolder {
  /** The conservative method needs something to keep. */
  private static final String HEAD =
      "model Meaning  parameter p = 1  state kept = 1  kept' = 0  conserved mass = kept\n";

  @ParameterizedTest(name = "{3}")
  @CsvFileSource(files = "../reference/src/test/resources/meaning.txt", delimiter = '|')
  void everyEngineGivesTheValue(double value, double slope, String mayRefuse, String declarations) {
    Path model = model(HEAD + declarations);
    List<String> excused = List.of(String.valueOf(mayRefuse).split(" "));
    for (Method method : Method.values()) {
      String name = method.name().toLowerCase(Locale.ROOT);
      Run run =
          method == Method.CONSERVATIVE
              ? ihdde("simulate", model, "--method", name, "--step", 0.07)
              : ihdde("simulate", model, "--method", name);
      check(
          run,
          excused.contains(name),
          table -> assertThat(table.last("x")).as(name).isCloseTo(value, within(1e-6)));
    }
    for (String adjoint : List.of("--adjoint=false", "--adjoint=true")) {
      check(
          ihdde("sensitivity", model, "--of", "x", "--wrt", "p", adjoint),
          excused.contains("sensitivity"),
          table -> assertThat(table.last("value")).as(adjoint).isCloseTo(slope, within(1e-6)));
    }
    for (String proof : List.of("enclose", "reach")) {
      check(
          proof.equals("reach") ? ihdde(proof, model, "--step", 0.25) : ihdde(proof, model),
          excused.contains("enclose"),
          table -> {
            int row = table.texts("variable").lastIndexOf("x");
            double lower = table.numbers("lower")[row];
            assertThat(value)
                .as(proof)
                .isBetween(lower, table.numbers("upper")[row])
                .isCloseTo(lower, within(1e-6));
          });
    }
  }

  private static void check(Run run, boolean excused, Consumer<Csv> assertion) {
    if (excused && run.status() != 0) {
      assertThat(run.err()).contains("error: ").doesNotContain("a fault in ihdde");
    } else {
      assertion.accept(run.table());
    }
  }
}
