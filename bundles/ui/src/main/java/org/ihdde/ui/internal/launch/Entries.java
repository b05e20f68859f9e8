package org.ihdde.ui.internal.launch;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ihdde.services.RunOptions;
import org.ihdde.services.report.OptionText;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;

/**
 * Reads what the user has typed into fields. Each method throws an {@link IllegalArgumentException}
 * with a message for the user.
 */
record Entries(Map<String, ?> attributes) {
  private static final int LARGEST_COUNT = 1_000_000;

  String text(Field field) {
    return field.in(attributes);
  }

  boolean has(Field field) {
    return !text(field).isEmpty();
  }

  List<String> lines(Field field) {
    return text(field).lines().filter(line -> !line.isBlank()).map(String::strip).toList();
  }

  List<String> names(Field field) {
    return split(text(field));
  }

  /** Splits at commas and spaces, but not between two indices, nor within bounds. */
  static List<String> split(String text) {
    return Pattern.compile("[,\\s]++(?![^\\[]*\\])")
        .splitAsStream(text.replaceAll("\\s*(=|\\.\\.)\\s*", "$1"))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  Optional<BigDecimal> decimal(Field field, String what) {
    return has(field)
        ? Optional.of(parsed(OptionText::decimal, text(field), what))
        : Optional.empty();
  }

  private Optional<Double> number(Field field, String what) {
    return decimal(field, what).map(BigDecimal::doubleValue);
  }

  private static BigDecimal parsed(Function<String, BigDecimal> reader, String text, String what) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException notANumber) {
      throw new IllegalArgumentException(
          what + " must be a number such as 0.5 or 1e-6, not '" + text + "'", notANumber);
    }
  }

  Optional<Integer> count(Field field, String what) {
    Optional<Double> count = number(field, what);
    if (count.filter(n -> n < 1 || n > LARGEST_COUNT || n != Math.rint(n)).isPresent()) {
      throw new IllegalArgumentException(what + " must be whole, from 1 to " + LARGEST_COUNT);
    }
    return count.map(Double::intValue);
  }

  <E extends Enum<E>> E choice(E[] all, Field field, String what) {
    return Arrays.stream(all)
        .filter(each -> each.name().equalsIgnoreCase(text(field)))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("unknown " + what + " '" + text(field) + "'"));
  }

  /** Returns the values and the settings of the solver. */
  RunOptions runOptions() {
    RunOptions options = RunOptions.DEFAULT.withSettings(settings());
    for (String line : lines(Field.VALUES)) {
      String[] sides = line.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw new IllegalArgumentException("write each value as name = number, not '" + line + "'");
      }
      String name = sides[0].strip();
      options = options.withValue(name, parsed(OptionText::value, sides[1].strip(), name));
    }
    return decimal(Field.STOP, "the stop time").map(options::withStop).orElse(options);
  }

  Settings settings() {
    Settings usual = Settings.DEFAULT;
    double relative =
        number(Field.RELATIVE_TOLERANCE, "the relative tolerance")
            .orElse(usual.relativeTolerance());
    Settings scaled =
        usual
            .withMethod(choice(Method.values(), Field.METHOD, "method"))
            .withRelativeTolerance(relative);
    Settings bounded =
        number(Field.LONGEST_STEP, "the longest step").map(scaled::withLongestStep).orElse(scaled);
    Settings tolerant =
        number(Field.ABSOLUTE_TOLERANCE, "the absolute tolerance")
            .map(absolute -> bounded.withTolerances(relative, absolute))
            .orElse(bounded);
    return number(Field.STEP, "the step").map(tolerant::withStep).orElse(tolerant);
  }
}
