package org.ihdde.fmu.internal.description;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Expresses a unit in SI where all its names are known. Any other unit is exported by name. */
final class Units {
  private static final int LONGEST = 100;
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}°]+|-?[0-9]+|\\S");
  private static final Map<String, BaseUnit> KNOWN = new HashMap<>();

  /** Both characters for micro are in use. */
  private static final String PREFIXES = "TGMkmuµμnp";

  private static final int[] POWERS = {12, 9, 6, 3, -3, -6, -6, -6, -9, -12};

  static {
    KNOWN.put("1", BaseUnit.ONE);
    BaseUnit.BASES.forEach(base -> KNOWN.put(base, BaseUnit.base(base)));
    definePrefixed("m s A K mol rad");
    derive("g", 1e-3, "kg");
    derive("Hz Bq", 1, "1/s");
    derive("N", 1, "kg*m/s^2");
    derive("Pa", 1, "N/m^2");
    derive("J", 1, "N*m");
    derive("W", 1, "J/s");
    derive("V", 1, "W/A");
    derive("Ohm ohm Ω", 1, "V/A");
    derive("C", 1, "A*s");
    derive("F", 1, "C/V");
    derive("S", 1, "A/V");
    derive("Wb", 1, "V*s");
    derive("T", 1, "Wb/m^2");
    derive("H", 1, "Wb/A");
    derive("Gy Sv", 1, "J/kg");
    derive("L l", 1e-3, "m^3");
    derive("M", 1, "mol/L");
    derive("bar", 1e5, "Pa");
    derive("Wh", 3600, "J");
    definePrefixed("g Hz Bq N Pa J W V Ohm ohm Ω C F S Wb T H Gy Sv L l M bar Wh");
    derive("%", 1e-2, "1");
    derive("cm", 1e-2, "m");
    derive("dm", 1e-1, "m");
    derive("dL dl", 1e-1, "L");
    derive("hPa", 1e2, "Pa");
    derive("sec second seconds", 1, "s");
    derive("min minute minutes", 60, "s");
    derive("h hour hours", 3600, "s");
    derive("d day days", 86_400, "s");
    derive("week weeks", 7, "d");
    derive("deg °", Math.PI / 180, "rad");
    derive("rpm", 2 * Math.PI, "rad/min");
    BaseUnit celsius = new BaseUnit(BaseUnit.base("K").exponents(), 1, 273.15);
    List.of("degC", "°C").forEach(name -> KNOWN.put(name, celsius));
  }

  private final Deque<String> tokens = new ArrayDeque<>();
  private boolean understood = true;

  private Units(String text) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
  }

  static Optional<BaseUnit> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Units parser = new Units(text);
    BaseUnit unit = parser.product();
    boolean whole = parser.understood && parser.tokens.isEmpty();
    return whole && unit.factor() > 0 && Double.isFinite(unit.factor())
        ? Optional.of(unit)
        : Optional.empty();
  }

  private static void derive(String names, double factor, String definition) {
    BaseUnit unit = parse(definition).orElseThrow().scaled(factor);
    for (String name : names.split(" ", -1)) {
      KNOWN.put(name, unit);
    }
  }

  private static void definePrefixed(String names) {
    for (String name : names.split(" ", -1)) {
      for (int i = 0; i < POWERS.length; i++) {
        BaseUnit unit = parse(name).orElseThrow().scaled(Math.pow(10, POWERS[i]));
        KNOWN.putIfAbsent(PREFIXES.charAt(i) + name, unit);
      }
    }
  }

  private BaseUnit product() {
    BaseUnit unit = power();
    while (true) {
      if (take("*") || take(".") || take("·")) {
        unit = unit.times(power(), 1);
      } else if (take("/")) {
        unit = unit.times(power(), -1);
      } else {
        return unit;
      }
    }
  }

  private BaseUnit power() {
    BaseUnit unit;
    if (take("(")) {
      unit = product();
      understood &= take(")");
    } else {
      String name = next();
      understood &= KNOWN.containsKey(name);
      unit = KNOWN.getOrDefault(name, BaseUnit.ONE);
    }
    if (!take("^")) {
      return unit;
    }
    String digits = next();
    understood &= digits.matches("-?[0-9]{1,2}");
    int exponent = understood ? Integer.parseInt(digits) : 1;
    return BaseUnit.ONE.times(unit, exponent);
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private String next() {
    return tokens.isEmpty() ? "" : tokens.remove();
  }
}
