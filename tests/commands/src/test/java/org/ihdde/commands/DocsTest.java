package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ROOT;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the examples in the docs. A line of a code block that starts with {@code ihdde} or {@code
 * ./ihdde} has to succeed. After a {@code $} prompt, the lines below it are its standard output,
 * with numbers to five digits and {@code ...} for the rest.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsTest extends InFolder {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final Pattern INDENTED = Pattern.compile("(?m)^    .*\n(\n*    .*\n)*");
  private static final Pattern COMMAND = Pattern.compile("(?:\\$ )?(?:\\./)?ihdde (.*)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

  /** Returns the fenced blocks of a page, and then the indented ones as if they were fenced. */
  private static List<MatchResult> blocks(String page) throws IOException {
    String text = Files.readString(ROOT.resolve(page));
    StringBuilder fenced = new StringBuilder(text);
    INDENTED
        .matcher(BLOCK.matcher(text).replaceAll(""))
        .results()
        .forEach(block -> fenced.append("\n```\n" + block.group().indent(-4) + "```\n"));
    return BLOCK.matcher(fenced).results().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/commands.md",
        "docs/fitting.md",
        "docs/fmu.md",
        "docs/guarantees.md",
        "docs/tutorial.md",
        "docs/sbml.md",
        "examples/README.md"
      })
  void theCommandsWorkAsShown(String page) throws Exception {

    try (Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(ROOT.relativize(example)));
      }
    }
    int commands = 0;
    for (MatchResult block : blocks(page)) {
      if (block.group(2).startsWith("model ")) {
        // The commands below may use it, under its name.
        String name = block.group(2).split("\\s+", 3)[1].toLowerCase(Locale.ROOT);
        ihdde("simulate", Files.writeString(folder.resolve(name + ".ihdde"), block.group(2)))
            .assertDone();
      }
      List<String> lines = block.group(2).replace("\\\n", "").lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        var command = COMMAND.matcher(lines.get(i));
        if (command.matches()) {
          Run run = inShell(command.group(1));
          assertThat(run.status()).as(lines.get(i) + "\n" + run.err()).isZero();
          if (lines.get(i).startsWith("$")) {
            List<String> below = lines.subList(i + 1, lines.size());
            assertShows(run, below.stream().takeWhile(line -> !line.startsWith("$")).toList());
          }
          commands++;
        }
      }
    }
    assertThat(commands).isPositive();
  }

  private Run inShell(String arguments) throws Exception {
    ProcessBuilder command = Installation.command(folder);
    return Run.of(command.command("sh", "-c", "\"$0\" " + arguments, command.command().get(0)));
  }

  private static void assertShows(Run run, List<String> shown) {
    List<String> lines = run.out().lines().toList();
    int count = shown.contains("...") ? shown.indexOf("...") : Math.max(shown.size(), lines.size());
    assertThat(Math.min(lines.size(), shown.size())).as(run.out()).isGreaterThanOrEqualTo(count);
    for (int i = 0; i < count; i++) {
      assertThat(NUMBER.matcher(lines.get(i)).replaceAll("#"))
          .isEqualTo(NUMBER.matcher(shown.get(i)).replaceAll("#"));
      double[] expected = numbers(shown.get(i));
      double[] actual = numbers(lines.get(i));
      for (int k = 0; k < expected.length; k++) {
        assertThat(actual[k])
            .as(lines.get(i))
            .isCloseTo(expected[k], within(1e-4 * Math.abs(expected[k])));
      }
    }
  }

  private static double[] numbers(String line) {
    return NUMBER.matcher(line).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }

  static List<Path> gallery() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".ihdde")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("gallery")
  void eachModelOfTheGalleryRunsWithoutAWarning(Path model) {
    Run run = ihdde("simulate", model);
    assertThat(run.table().rows()).hasSizeGreaterThan(100);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void theJavaOnTheApiPageIsThePipelineThatRuns() throws Exception {
    Path source = ROOT.resolve("examples/Pipeline.java");
    List<String> shown = new ArrayList<>();
    for (MatchResult block : blocks("docs/api.md")) {
      if (block.group(1).equals("java")) {
        shown.add(block.group(2));
        assertThat(source).content().containsIgnoringWhitespaces(block.group(2));
      }
    }
    assertThat(shown).isNotEmpty();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jars = Installation.home().resolve("lib") + "/*";
    Run run =
        Run.of(new ProcessBuilder(java, "-cp", jars, source.toString()).directory(folder.toFile()));
    run.assertDone();
    // x(2) = exp(-2 k) + exp(-k), and its derivative by k, at k = 1/2.
    double[] exact = {Math.exp(-1) + Math.exp(-0.5), -2 * Math.exp(-1) - Math.exp(-0.5)};
    assertThat(numbers(run.out())).containsExactly(exact, within(1e-5));
    assertThat(folder.resolve("Decay.fmu")).isNotEmptyFile();
    ihdde("check", folder.resolve("decay.xmi")).assertDone();
  }
}
