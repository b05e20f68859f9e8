package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.model.Models;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Problem;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;
import org.ihdde.solver.spi.ProblemArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples and reference problems compile, and come back from their archives unchanged. */
class ShippedModelsTest {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("examples", "tests/reference/src/test/resources/problems")) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
        all.filter(file -> file.toString().endsWith(".ihdde")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static Problem compile(Path file) throws IOException {
    return Compilation.of(Models.load(file).model()).problem();
  }

  private static List<Kernel> kernels(Equations equations) {
    List<Kernel> kernels =
        new ArrayList<>(
            List.of(
                equations.derivatives(),
                equations.outputs(),
                equations.switching(),
                equations.conditions(),
                equations.invariants()));
    equations.delays().forEach(delay -> kernels.add(delay.argument()));
    equations.events().forEach(event -> kernels.add(event.action()));
    return kernels;
  }

  @ParameterizedTest
  @MethodSource("files")
  void theArchiveHoldsTheSameProblem(Path file) throws IOException {
    Problem problem = compile(file);
    byte[] archive = ProblemArchive.write(problem);
    Bench compiled = new Bench(problem).at(2.3);
    Bench read = new Bench(ProblemArchive.read(archive)).at(2.3);

    assertThat(ProblemArchive.write(compile(file))).isEqualTo(archive);
    assertThat(ProblemArchive.write(read.problem)).isEqualTo(archive);
    assertThat(read.frame).isEqualTo(compiled.frame);
    assertThat(read.equations)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Arrays.equals(a.reads(), b.reads()), Kernel.class)
        .withEqualsForType((a, b) -> a.equals(withoutFolder(b)), Origin.class)
        .isEqualTo(compiled.equations);
    List<Kernel> originals = kernels(compiled.equations);
    List<Kernel> copies = kernels(read.equations);
    for (int i = 0; i < originals.size(); i++) {
      assertThat(read.evaluate(copies.get(i))).isEqualTo(compiled.evaluate(originals.get(i)));
      assertThat(partials(copies.get(i), read)).isEqualTo(partials(originals.get(i), compiled));
    }
  }

  private static Origin withoutFolder(Origin origin) {
    return new Origin(
        origin.text(), new File(origin.file()).getName(), origin.line(), origin.column());
  }

  private static double[] partials(Kernel kernel, Bench bench) {
    Linearization linearization = kernel.linearization(false);
    double[] partials = new double[linearization.columns().length + linearization.scratch()];
    linearization.evaluate(bench.frame, new double[kernel.size()], partials);
    return partials;
  }

  @Test
  void aDamagedArchiveIsRefused() throws IOException {
    byte[] archive = ProblemArchive.write(compile(ROOT.resolve("examples/epidemic.ihdde")));
    for (int place = 0; place < archive.length; place += 1 + place / 8) {
      byte[] shortened = Arrays.copyOf(archive, place);
      byte[] changed = archive.clone();
      changed[place] ^= 4;
      assertThatIllegalArgumentException().isThrownBy(() -> ProblemArchive.read(shortened));
      assertThatIllegalArgumentException().isThrownBy(() -> ProblemArchive.read(changed));
    }
  }
}
