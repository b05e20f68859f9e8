package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Models as their users write them, at the default settings. Each says where its values come from.
 * In the tables, {@code x/p} is a derivative, {@code status} the exit status, and {@code warning}
 * asks for one; any other run must have none.
 */
@Timeout(60)
class OrdinaryModelsTest {
  private static final Path RESOURCES = Run.ROOT.resolve("tests/commands/src/test/resources");

  static List<Arguments> commands() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (String folder : List.of("ordinary", "systems", "textbook")) {
      Map<String, Map<String, String>> commands = new LinkedHashMap<>();
      for (CSVRecord row : Csv.read(RESOURCES.resolve(folder).resolve("expected.csv")).rows()) {
        commands
            .computeIfAbsent(row.get("command"), command -> new LinkedHashMap<>())
            .put(row.get("variable"), row.get("value"));
      }
      commands.forEach(
          (command, values) -> {
            all.add(Arguments.of(command, "auto", folder, values));
            all.add(Arguments.of(command, "radau", folder, values));
          });
    }
    return all;
  }

  @ParameterizedTest(name = "{0} --method {1}")
  @MethodSource("commands")
  void comesOutRight(String command, String method, String folder, Map<String, String> expected) {
    List<Object> arguments = new ArrayList<>();
    for (String word : command.split(" ", -1)) {
      Path file = RESOURCES.resolve(folder).resolve(word);
      arguments.add(Files.isRegularFile(file) ? file : word);
    }
    arguments.addAll(List.of("--method", method));
    Run run = Run.ihdde(arguments.toArray());

    assertThat(run.status())
        .as(run.err())
        .isEqualTo(Integer.parseInt(expected.getOrDefault("status", "0")));
    assertThat(run.err().contains("warning:"))
        .as(run.err())
        .isEqualTo(expected.containsKey("warning"));
    expected.forEach(
        (variable, text) -> {
          if (!variable.equals("status") && !variable.equals("warning")) {
            double value = Double.parseDouble(text);
            double share = value == Math.rint(value) ? 1e-5 : 1e-3;
            assertThat(last(run.table(), variable))
                .as(variable)
                .isCloseTo(value, within(value == 0 ? 1e-9 : share * Math.abs(value)));
          }
        });
  }

  private static double last(Csv table, String variable) {
    if (!variable.contains("/")) {
      return table.last(variable);
    }
    return table.rows().stream()
        .filter(row -> variable.equals(row.get("variable") + "/" + row.get("parameter")))
        .mapToDouble(row -> Double.parseDouble(row.get("value")))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
