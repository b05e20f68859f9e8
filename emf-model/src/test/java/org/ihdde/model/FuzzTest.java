package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded mutations of good files. Set {@code ihdde.fuzz} to the number of tries for a long run. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("ihdde.fuzz", 200);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "everything.ihdde \\w+|\\s+|.",
        "everything-1.0.xmi \\w+|\\s+|.",
        "everything-1.0.xmi .*\\n"
      })
  void eachMutantGivesAModelOrMessages(String name, String piece) throws IOException {
    List<String> pieces =
        Pattern.compile(piece)
            .matcher(Samples.resource(name))
            .results()
            .map(r -> r.group())
            .toList();
    Random random = new Random(1);
    int valid = 0;
    for (int i = 0; i < TRIES; i++) {
      byte[] mutant = mutate(pieces, random);
      try {
        valid += isValid(Files.write(folder.resolve(name), mutant)) ? 1 : 0;
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(new String(mutant, StandardCharsets.UTF_8), failure);
      }
    }
    assertThat(valid).as("mutants that are valid").isBetween(1, TRIES / 2);
  }

  private static boolean isValid(Path file) throws IOException {
    LoadResult result = Models.load(file);
    for (ModelProblem problem : result.problems()) {
      assertThat(problem.message()).isNotBlank().doesNotContain("null", "Exception", "<EOF>");
    }
    if (!result.hasErrors()) {
      Model again = Models.parse(Models.print(result.model()), "m.ihdde").model();
      assertThat(Models.print(again)).isEqualTo(Models.print(result.model()));
    }
    return !result.hasErrors();
  }

  private static byte[] mutate(List<String> original, Random random) {
    List<String> pieces = new ArrayList<>(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      String other = original.get(random.nextInt(original.size()));
      switch (random.nextInt(4)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, other);
        case 2 -> pieces.set(at, other);
        default -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
      }
    }
    byte[] bytes = String.join("", pieces).getBytes(StandardCharsets.UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
