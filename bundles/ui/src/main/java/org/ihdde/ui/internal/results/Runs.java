package org.ihdde.ui.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The runs of one model and task that are kept, and which of them are shown. */
final class Runs {
  private static final int MOST = 10;

  /** Earlier runs are dropped once all together hold more numbers than this: 200 MB. */
  private static final long MOST_NUMBERS = 25_000_000;

  /** A run, with the number that the user knows it by. */
  record Run(int number, Results results) {
    String label() {
      String changes = results.tuning().map(Tuning::summary).orElse("");
      return "run "
          + number
          + (changes.isEmpty() ? "" : ": " + changes)
          + (results.failed() ? " (failed)" : "");
    }
  }

  /** The newest is first. */
  private final List<Run> all = new ArrayList<>();

  private final Set<Integer> hidden = new HashSet<>();
  private @Nullable Run current;
  private int count;

  /**
   * Adds a run, and makes it the current one unless it has failed where another has not.
   *
   * @param replaces whether it takes the place of the newest, as while a slider is being moved
   */
  void add(Results results, boolean replaces) {
    boolean keepsPlot = results.failed() && current != null && !current.results().failed();
    // The last run that worked is never replaced by one that did not.
    if (replaces && !all.isEmpty() && !(keepsPlot && isCurrent(all.get(0)))) {
      count = all.remove(0).number() - 1;
    }
    Run run = new Run(++count, results);
    all.add(0, run);
    setShown(run, !results.failed());
    current = keepsPlot ? current : run;
    for (int i = all.size() - 1; i > 0 && (all.size() > MOST || size() > MOST_NUMBERS); i--) {
      if (!isCurrent(all.get(i))) {
        all.remove(i);
      }
    }
  }

  private long size() {
    return all.stream().mapToLong(run -> run.results().solution().size()).sum();
  }

  List<Run> all() {
    return List.copyOf(all);
  }

  Optional<Run> current() {
    return Optional.ofNullable(current);
  }

  boolean isCurrent(Run run) {
    return current != null && current.number() == run.number();
  }

  void setCurrent(Run run) {
    current = run;
  }

  boolean isShown(Run run) {
    return isCurrent(run) || !hidden.contains(run.number());
  }

  void setShown(Run run, boolean shown) {
    if (shown) {
      hidden.remove(run.number());
    } else {
      hidden.add(run.number());
    }
  }

  /** Returns the runs that are drawn behind the current one, the newest first. */
  List<Run> overlaid() {
    return all.stream().filter(run -> !isCurrent(run) && isShown(run)).toList();
  }

  void forgetOthers() {
    all.removeIf(run -> !isCurrent(run));
  }
}
