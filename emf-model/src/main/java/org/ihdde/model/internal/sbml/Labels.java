package org.ihdde.model.internal.sbml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.StringJoiner;
import org.ihdde.model.Described;
import org.jspecify.annotations.Nullable;

/** Descriptions and units, which have no effect on the mathematics. */
final class Labels {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "mole",
          "mol",
          "litre",
          "l",
          "liter",
          "l",
          "second",
          "s",
          "metre",
          "m",
          "meter",
          "m",
          "gram",
          "g",
          "kilogram",
          "kg",
          "volt",
          "V",
          "ampere",
          "A");
  private static final Map<Double, String> PREFIXES =
      Map.of(
          1e3, "k", 1.0, "", 1e-1, "d", 1e-2, "c", 1e-3, "m", 1e-6, "µ", 1e-9, "n", 1e-12, "p",
          1e-15, "f");
  private static final Map<Double, String> TIMES = Map.of(60.0, "min", 3600.0, "h", 86400.0, "d");

  private Labels() {}

  /** Takes an element's name as the description, unless it only repeats the id. */
  static void describe(Described element, XmlElement xml) {
    if (xml.has("name") && !xml.get("name").equals(xml.get("id"))) {
      element.setDescription(xml.get("name"));
    }
  }

  /** Returns the unit of an entity or of its amount, if the file states it. */
  static @Nullable String unit(Entity entity, boolean ofAmount) {
    Instance instance = entity.item.instance();
    XmlElement xml = entity.item.xml();
    if (entity.is("compartment")) {
      String measure =
          switch (xml.get("spatialDimensions")) {
            case "", "3", "3.0" -> "volume";
            case "2", "2.0" -> "area";
            case "1", "1.0" -> "length";
            default -> "";
          };
      return unit(instance, xml.has("units") ? xml.get("units") : general(instance, measure));
    } else if (!entity.is("species")) {
      return unit(instance, xml.get("units"));
    }
    String amount =
        unit(
            instance,
            xml.has("substanceUnits") ? xml.get("substanceUnits") : general(instance, "substance"));
    Entity compartment = entity.dilutedIn();
    if (compartment == null || ofAmount || amount == null) {
      return amount;
    }
    String size = unit(compartment, false);
    return size == null
        ? null
        : size.equals("1")
            ? amount
            : amount + "/" + (size.matches(".*[*/].*") ? "(" + size + ")" : size);
  }

  /** The defaults of Level 2 are left out, since most files that rely on them do not mean them. */
  private static String general(Instance instance, String measure) {
    return instance.document.level == 3
        ? instance.model.xml().get(measure + "Units")
        : instance.units.containsKey(measure) ? measure : "";
  }

  private static @Nullable String unit(Instance instance, String id) {
    XmlElement definition = instance.units.get(id);
    if (definition == null) {
      return id.isEmpty() ? null : id.equals("dimensionless") ? "1" : SYMBOLS.getOrDefault(id, id);
    }
    StringJoiner above = new StringJoiner("*").setEmptyValue("1");
    StringBuilder below = new StringBuilder();
    for (XmlElement unit : definition.list("listOfUnits")) {
      double exponent = number(unit, "exponent", 1);
      String symbol =
          symbol(unit.get("kind"), number(unit, "multiplier", 1), number(unit, "scale", 0));
      if (symbol == null || exponent != Math.rint(exponent) || number(unit, "offset", 0) != 0) {
        return id;
      }
      String power = symbol + (Math.abs(exponent) == 1 ? "" : "^" + (long) Math.abs(exponent));
      if (exponent > 0 && !symbol.isEmpty()) {
        above.add(power);
      } else if (exponent < 0 && !symbol.isEmpty()) {
        below.append('/').append(power);
      }
    }
    return above.toString() + below;
  }

  private static @Nullable String symbol(String kind, double multiplier, double scale) {
    double product = multiplier * Math.pow(10, scale);
    double factor =
        Double.isFinite(product)
            ? BigDecimal.valueOf(product).round(MathContext.DECIMAL32).doubleValue()
            : 0;
    if (kind.equals("second") && TIMES.containsKey(factor)) {
      return TIMES.get(factor);
    } else if (factor == 1) {
      return kind.equals("dimensionless") ? "" : SYMBOLS.getOrDefault(kind, kind);
    }
    boolean prefixed =
        PREFIXES.containsKey(factor) && SYMBOLS.containsKey(kind) && !kind.equals("kilogram");
    return prefixed ? PREFIXES.get(factor) + SYMBOLS.get(kind) : null;
  }

  private static double number(XmlElement unit, String attribute, double otherwise) {
    try {
      return unit.has(attribute) ? Double.parseDouble(unit.get(attribute)) : otherwise;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }
}
