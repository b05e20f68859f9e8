package org.ihdde.services.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihdde.estimation.Unknown;
import org.ihdde.services.FitOptions;
import org.ihdde.services.Variation;
import org.ihdde.solver.Method;

/**
 * Reads options as users type them. Each method throws an IllegalArgumentException for the user.
 */
public final class OptionText {
  /** A comma, unless it stands between two indices, as in w[1,2]. */
  public static final String BETWEEN_NAMES = ",(?![^\\[]*\\])";

  private static final Pattern LOGARITHM = Pattern.compile("log *\\( *(.+?) *\\)");

  private OptionText() {}

  /** Reads a decimal. Unlike Java's own parser it refuses NaN, {@code 1d} and {@code 0x1p3}. */
  public static BigDecimal decimal(String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip().replace('−', '-'));
    } catch (NumberFormatException e) {
      String hint = text.matches("-?\\d+,\\d+") ? "; write " + text.replace(',', '.') : "";
      throw new IllegalArgumentException("`" + text + "` is not a number" + hint);
    }
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
      throw new IllegalArgumentException(
          "`" + text + "` is too " + (nearest == 0 ? "small" : "large"));
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  /** Reads the value of a variable, which may be a Boolean input. */
  public static BigDecimal value(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> BigDecimal.ONE;
      case "false" -> BigDecimal.ZERO;
      default -> decimal(text);
    };
  }

  /** Reads NAME=VALUE. */
  public static Map.Entry<String, BigDecimal> assignment(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new IllegalArgumentException("write NAME=VALUE, not `" + text + "`");
    }
    if (text.indexOf('=', equals + 1) >= 0) {
      throw new IllegalArgumentException("`" + text + "`: repeat the option for each name");
    }
    return Map.entry(text.substring(0, equals).strip(), value(text.substring(equals + 1)));
  }

  /** Adds the noise of NAME or of log(NAME) to the options of a fit. */
  public static FitOptions withNoise(FitOptions fit, String name, BigDecimal deviation) {
    Matcher logarithm = LOGARITHM.matcher(name);
    return logarithm.matches()
        ? fit.withLogNormalNoise(logarithm.group(1), deviation.doubleValue())
        : fit.withNoise(name, deviation.doubleValue());
  }

  /** Reads HEADING=NAME. */
  public static Map.Entry<String, String> column(String text) {
    // A heading may hold the sign, and a name cannot.
    int equals = text.lastIndexOf('=');
    if (equals < 0 || text.substring(equals + 1).isBlank()) {
      throw new IllegalArgumentException("write HEADING=NAME, not `" + text + "`");
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** Reads the name of a method. */
  public static Method method(String text) {
    for (Method method : Method.values()) {
      if (method.name().equalsIgnoreCase(text)) {
        return method;
      }
    }
    String all =
        Arrays.stream(Method.values())
            .map(method -> method.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    throw new IllegalArgumentException("`" + text + "` is none of " + all);
  }

  /** Reads NAME or NAME=LOWER..UPPER. */
  public static Unknown unknown(String text) {
    int equals = text.indexOf('=');
    int dots = text.indexOf("..", equals);
    if (equals < 0) {
      return new Unknown(text.strip());
    }
    if (dots < 0) {
      throw new IllegalArgumentException(
          "write NAME or NAME=LOWER..UPPER, not `" + text + "`; --set gives a first guess");
    }
    return new Unknown(
        text.substring(0, equals).strip(),
        number(text.substring(equals + 1, dots)),
        number(text.substring(dots + 2)));
  }

  /** Reads NAME=FIRST..LAST:COUNT or NAME=A,B,C. */
  public static Variation variation(String text) {
    int equals = text.indexOf('=');
    int dots = text.indexOf("..", equals);
    int colon = text.lastIndexOf(':');
    if (equals <= 0 || (dots >= 0 && !(colon > dots && text.matches(".*:\\s*\\d{1,9}")))) {
      throw new IllegalArgumentException(
          "write NAME=FIRST..LAST:COUNT, as in k=0..1:101, or NAME=A,B,C; not `" + text + "`");
    }
    String name = text.substring(0, equals).strip();
    if (dots < 0) {
      List<String> values = List.of(text.substring(equals + 1).split(",", -1));
      return new Variation(name, values.stream().map(each -> value(each).doubleValue()).toList());
    }
    return Variation.range(
        name,
        number(text.substring(equals + 1, dots)),
        number(text.substring(dots + 2, colon)),
        Integer.parseInt(text.substring(colon + 1).strip()));
  }

  private static double number(String text) {
    return decimal(text).doubleValue();
  }
}
