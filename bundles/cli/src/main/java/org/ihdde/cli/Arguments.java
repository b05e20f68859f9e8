package org.ihdde.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ihdde.estimation.Unknown;
import org.ihdde.services.Variation;
import org.ihdde.solver.Method;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Arguments {
  /** A comma, unless it stands between two indices, as in w[1,2]. */
  static final String BETWEEN_NAMES = ",(?![^\\[]*\\])";

  private Arguments() {}

  /** What follows {@code --set} or {@code --noise}. */
  record Assignment(String name, BigDecimal value) {}

  /** What follows {@code --column}. */
  record Column(String heading, String name) {}

  /** Reads a decimal. Unlike Java's own parser it refuses NaN, {@code 1d} and {@code 0x1p3}. */
  static BigDecimal decimal(String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip().replace('−', '-'));
    } catch (NumberFormatException e) {
      String hint = text.matches("-?\\d+,\\d+") ? "; write " + text.replace(',', '.') : "";
      throw new TypeConversionException("`" + text + "` is not a number" + hint);
    }
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
      throw new TypeConversionException(
          "`" + text + "` is too " + (nearest == 0 ? "small" : "large"));
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  /** Reads the value of a variable, which may be a Boolean input. */
  static BigDecimal value(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> BigDecimal.ONE;
      case "false" -> BigDecimal.ZERO;
      default -> decimal(text);
    };
  }

  static double number(String text) {
    return decimal(text).doubleValue();
  }

  static final class ToAssignment implements ITypeConverter<Assignment> {
    @Override
    public Assignment convert(String text) {
      int equals = text.indexOf('=');
      if (equals <= 0) {
        throw new TypeConversionException("write NAME=VALUE, not `" + text + "`");
      }
      if (text.indexOf('=', equals + 1) >= 0) {
        throw new TypeConversionException("`" + text + "`: repeat the option for each name");
      }
      return new Assignment(text.substring(0, equals).strip(), value(text.substring(equals + 1)));
    }
  }

  static final class ToColumn implements ITypeConverter<Column> {
    @Override
    public Column convert(String text) {
      // A heading may hold the sign, and a name cannot.
      int equals = text.lastIndexOf('=');
      if (equals < 0 || text.substring(equals + 1).isBlank()) {
        throw new TypeConversionException("write HEADING=NAME, not `" + text + "`");
      }
      return new Column(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }
  }

  static final class ToMethod implements ITypeConverter<Method> {
    @Override
    public Method convert(String text) {
      for (Method method : Method.values()) {
        if (method.name().equalsIgnoreCase(text)) {
          return method;
        }
      }
      String all =
          Arrays.stream(Method.values())
              .map(method -> method.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", "));
      throw new TypeConversionException("`" + text + "` is none of " + all);
    }
  }

  static final class ToUnknown implements ITypeConverter<Unknown> {
    @Override
    public Unknown convert(String text) {
      int equals = text.indexOf('=');
      int dots = text.indexOf("..", equals);
      if (equals < 0) {
        return new Unknown(text.strip());
      }
      if (dots < 0) {
        throw new TypeConversionException(
            "write NAME or NAME=LOWER..UPPER, not `" + text + "`; --set gives a first guess");
      }
      try {
        return new Unknown(
            text.substring(0, equals).strip(),
            number(text.substring(equals + 1, dots)),
            number(text.substring(dots + 2)));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class ToVariation implements ITypeConverter<Variation> {
    @Override
    public Variation convert(String text) {
      int equals = text.indexOf('=');
      int dots = text.indexOf("..", equals);
      int colon = text.lastIndexOf(':');
      if (equals <= 0 || (dots >= 0 && !(colon > dots && text.matches(".*:\\s*\\d{1,9}")))) {
        throw new TypeConversionException(
            "write NAME=FIRST..LAST:COUNT, as in k=0..1:101, or NAME=A,B,C; not `" + text + "`");
      }
      String name = text.substring(0, equals).strip();
      try {
        if (dots < 0) {
          List<String> values = List.of(text.substring(equals + 1).split(",", -1));
          return new Variation(
              name, values.stream().map(each -> value(each).doubleValue()).toList());
        }
        return Variation.range(
            name,
            number(text.substring(equals + 1, dots)),
            number(text.substring(dots + 2, colon)),
            Integer.parseInt(text.substring(colon + 1).strip()));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
