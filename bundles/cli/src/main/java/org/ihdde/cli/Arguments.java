package org.ihdde.cli;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.ihdde.estimation.Unknown;
import org.ihdde.services.Variation;
import org.ihdde.services.report.OptionText;
import org.ihdde.solver.Method;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Arguments {
  static final String BETWEEN_NAMES = OptionText.BETWEEN_NAMES;

  private Arguments() {}

  /** What follows {@code --set} or {@code --noise}. */
  record Assignment(String name, BigDecimal value) {}

  static BigDecimal decimal(String text) {
    return read(OptionText::decimal, text);
  }

  static double number(String text) {
    return decimal(text).doubleValue();
  }

  /** Picocli shows the message of this exception alone. */
  private static <T> T read(Function<String, T> reader, String text) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static final class ToAssignment implements ITypeConverter<Assignment> {
    @Override
    public Assignment convert(String text) {
      Map.Entry<String, BigDecimal> sides = read(OptionText::assignment, text);
      return new Assignment(sides.getKey(), sides.getValue());
    }
  }

  /** What follows {@code --column}. */
  record Column(String heading, String name) {}

  static final class ToColumn implements ITypeConverter<Column> {
    @Override
    public Column convert(String text) {
      Map.Entry<String, String> sides = read(OptionText::column, text);
      return new Column(sides.getKey(), sides.getValue());
    }
  }

  static final class ToMethod implements ITypeConverter<Method> {
    @Override
    public Method convert(String text) {
      return read(OptionText::method, text);
    }
  }

  static final class ToUnknown implements ITypeConverter<Unknown> {
    @Override
    public Unknown convert(String text) {
      return read(OptionText::unknown, text);
    }
  }

  static final class ToVariation implements ITypeConverter<Variation> {
    @Override
    public Variation convert(String text) {
      return read(OptionText::variation, text);
    }
  }
}
