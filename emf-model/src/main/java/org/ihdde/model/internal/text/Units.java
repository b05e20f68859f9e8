package org.ihdde.model.internal.text;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.ihdde.model.internal.source.Names;

/** The written form of units. */
final class Units {
  private static final String POWER = "(?:\\^-?[0-9]{1,9})?";
  private static final String FACTOR = "(?:[\\p{Lu}\\p{Ll}]++|1|%)" + POWER;
  private static final String GROUP =
      "(?:" + FACTOR + "|\\(" + FACTOR + "(?:[*/]" + FACTOR + ")*+\\)" + POWER + ")";

  private Units() {}

  /** Returns a unit that was written without quotes, with pasted signs replaced by plain ones. */
  static String plain(String written) {
    StringBuilder unit = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c);
      unit.append(digit >= 0 && !raised ? "^" : "");
      raised = digit >= 0;
      unit.append(raised ? "0123456789-".charAt(digit) : plain(c));
    }
    return Names.composed(unit.toString().replace("**", "^"));
  }

  private static char plain(char sign) {
    return switch (sign) {
      case '·', '×', '∗', '∙', '⋅' -> '*';
      case '÷', '⁄', '∕' -> '/';
      case '‐', '‑', '‒', '–', '—', '−' -> '-';
      case 'ˆ' -> '^';
      default -> sign;
    };
  }

  /** Returns a unit as it must be written to read back the same. */
  static String print(String unit) {
    boolean bare =
        Pattern.matches(GROUP + "(?:[*/]" + GROUP + ")*+", unit)
            && plain(unit).equals(unit)
            && Arrays.stream(unit.split("\\P{L}+", -1)).noneMatch(Names.keywords()::contains);
    return bare ? unit : Quoting.quote(unit);
  }
}
