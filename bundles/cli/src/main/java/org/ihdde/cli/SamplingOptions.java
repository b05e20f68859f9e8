package org.ihdde.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.services.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The times of the rows. */
final class SamplingOptions {
  @Option(
      names = "--at",
      order = 10,
      paramLabel = "T",
      split = ",",
      description = "Report at these times.")
  List<Double> times = new ArrayList<>();

  @Option(
      names = "--interval",
      order = 11,
      paramLabel = "DT",
      description = "Report at the start, after each interval, and at the end.")
  @Nullable Double interval;

  Optional<Sampling> toSampling() {
    if (interval == null) {
      return times.isEmpty() ? Optional.empty() : Optional.of(new Sampling.At(times));
    }
    if (!times.isEmpty()) {
      throw new IllegalArgumentException("give --at or --interval, not both");
    }
    return Optional.of(new Sampling.Every(interval));
  }
}
