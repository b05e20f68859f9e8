package org.ihdde.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 40;

  private Spelling() {}

  /** Returns "; did you mean 'x'?", or nothing if no candidate is near. */
  public static String suggestion(String written, Collection<String> candidates) {
    return nearest(written, candidates).map(name -> "; did you mean '" + name + "'?").orElse("");
  }

  /** Returns the first of the nearest candidates, if any is within a few slips of the pen. */
  public static Optional<String> nearest(String written, Collection<String> candidates) {
    String wanted = folded(written);
    if (wanted.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String best = null;
    int least = Math.min(3, (wanted.length() + 2) / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - written.length()) < least) {
        int distance = distance(wanted, folded(candidate));
        if (distance < least && distance < Math.max(wanted.length(), candidate.length())) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Makes look-alikes equal: upper and lower case, the micro sign and mu, italic letters. */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
