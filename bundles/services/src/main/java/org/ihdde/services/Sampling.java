package org.ihdde.services;

import java.util.Arrays;
import java.util.List;

/** The times at which results are reported. If a run ends early, its last row is at that time. */
public sealed interface Sampling {
  /** 500 equal intervals, and both sides of each jump. */
  Sampling DEFAULT = new Intervals(500);

  /** Returns a sampling at the given times. */
  static Sampling at(double... times) {
    return new At(Arrays.stream(times).boxed().toList());
  }

  /** Equal intervals from the start to the stop time, and two rows at a jump, left limit first. */
  record Intervals(int count) implements Sampling {
    public Intervals {
      if (count < 1) {
        throw new IllegalArgumentException("there must be at least one interval, not " + count);
      }
    }
  }

  /** The right limit at the start, after each interval, and at the stop time. */
  record Every(double interval) implements Sampling {
    public Every {
      if (!(interval > 0 && Double.isFinite(interval))) {
        throw new IllegalArgumentException("the interval must be positive, not " + interval);
      }
    }
  }

  /** The right limit at each of these times, which are sorted and taken once. */
  record At(List<Double> times) implements Sampling {
    public At {
      if (times.isEmpty() || !times.stream().allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("there must be at least one time, and all finite");
      }
      times = times.stream().sorted().distinct().toList();
    }
  }
}
