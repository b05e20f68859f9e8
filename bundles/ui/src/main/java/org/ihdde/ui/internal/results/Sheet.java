package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.function.IntFunction;
import org.ihdde.io.Decimals;

/** A table beside the plot, whose rows are worded only when they are scrolled into view. */
record Sheet(String title, List<String> columns, int size, IntFunction<List<String>> row) {
  private static final int DIGITS = 8;

  /** Returns a number for a cell, which stays empty for NaN. */
  static String cell(double value) {
    return cell(value, DIGITS);
  }

  static String cell(double value, int digits) {
    return Double.isNaN(value) ? "" : Decimals.rounded(value, digits);
  }
}
