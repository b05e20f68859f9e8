package org.ihdde.model.internal.source;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Conserved;
import org.ihdde.model.Integral;
import org.ihdde.model.Named;
import org.ihdde.model.Variable;

/** What may be a name, and how messages speak of named things. */
public final class Names {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("model time constant parameter state discrete input disturbance history let output"
                  + " conserved function memory in if then else and or not true false when at every"
                  + " from stop automaton mode goto for sum estimate noise constraint experiment")
              .split(" ", -1));

  private Names() {}

  public static Set<String> keywords() {
    return KEYWORDS;
  }

  /** Returns the message for a keyword that stands where a name should. */
  public static String keywordAsName(String keyword) {
    return "'" + keyword + "' is a keyword and cannot be used as a name";
  }

  /** Returns whether the text syntax reads this as one word. Mirrors NAME in the grammar. */
  public static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (!isLetter(c) && (i == 0 || !isDigitOrMark(c))) {
        return false;
      }
    }
    return !text.isEmpty() && composed(text).equals(text);
  }

  /** Returns whether an element's name can be written. That of a variable may have dots in it. */
  public static boolean isWritable(Named element) {
    return element instanceof Variable
        ? Arrays.stream(element.getName().split("\\.", -1)).allMatch(word -> isWord(word))
        : isWord(element.getName());
  }

  /** Returns whether a word cannot be a name. */
  public static boolean isReserved(String word) {
    return KEYWORDS.contains(word) || word.equals("t") || word.equals("pi");
  }

  /** Returns a word with its accents composed, since editors differ in how they store them. */
  public static String composed(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 127) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
      }
    }
    return word;
  }

  /** Returns the keyword that declares such an element, or else a plain word for it. */
  public static String kind(EObject element) {
    return element.eClass().getName().toLowerCase(Locale.ROOT);
  }

  /** Returns, for example, "'u' is an input". */
  public static String is(Named element) {
    String kind =
        element instanceof Conserved
            ? "conserved output"
            : element instanceof Algebraic
                ? "algebraic variable"
                : element.eContainer() instanceof Integral
                    ? "variable of integration"
                    : kind(element);
    String article = "aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ";
    return quoted(element) + " is " + article + kind;
  }

  public static String quoted(Named element) {
    return "'" + element.getName() + "'";
  }

  private static boolean isLetter(int c) {
    if (Character.getType(c) == Character.MODIFIER_LETTER) {
      return (c >= 0x1D2C && c <= 0x1D6A)
          || (c >= 0x2090 && c <= 0x209C)
          || c == 0x3005
          || c == 0x30FC;
    }
    return c == '_' || Character.isLetter(c);
  }

  private static boolean isDigitOrMark(int c) {
    int type = Character.getType(c);
    return (c >= '0' && c <= '9')
        || (c >= 0x2080 && c <= 0x2089)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
