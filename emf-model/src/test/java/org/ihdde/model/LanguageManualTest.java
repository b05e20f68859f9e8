package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihdde.model.internal.source.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the examples in docs/language.md. */
class LanguageManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```ihdde\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);

  private static String manual() throws IOException {
    return Files.readString(Samples.ROOT.resolve("docs/language.md"));
  }

  static Stream<MatchResult> examples() throws IOException {
    return EXAMPLE.matcher(manual()).results();
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void anExampleHasExactlyTheMessagesShownBelowIt(MatchResult example) {
    List<ModelProblem> problems = Models.parse(example.group(1), "tank.ihdde").problems();

    assertThat(problems.stream().map(problem -> problem + "\n").collect(Collectors.joining()))
        .isEqualTo(Objects.requireNonNullElse(example.group(2), ""));
  }

  @Test
  void everyKeywordAndFunctionIsListed() throws IOException {
    List<String> words = List.of(manual().split("\\W+", -1));

    assertThat(words).containsAll(Names.keywords());
    assertThat(words).containsAll(Builtin.VALUES.stream().map(Builtin::getName).toList());
  }
}
