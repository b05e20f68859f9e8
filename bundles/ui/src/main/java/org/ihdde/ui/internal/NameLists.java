package org.ihdde.ui.internal;

import java.util.List;
import java.util.regex.Pattern;

/** Reads a field that lists variables. */
public final class NameLists {
  private NameLists() {}

  /** Splits at commas and spaces, but not between two indices. */
  public static List<String> split(String text) {
    return Pattern.compile("[,\\s]++(?![^\\[]*\\])")
        .splitAsStream(text)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
