package org.ihdde.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts verdicts, and prints a line for each case that has something to say. */
final class Tally {
  private final Map<String, Integer> counts = new TreeMap<>();

  /** A verdict, and its reason if it has one. */
  record Verdict(String kind, String reason) {}

  void add(String name, Verdict verdict) {
    counts.merge(verdict.kind(), 1, Integer::sum);
    if (!verdict.reason().isEmpty()) {
      System.out.println(
          name + " " + verdict.kind() + ": " + verdict.reason().lines().findFirst().orElse(""));
    }
  }

  void print() {
    counts.forEach((kind, count) -> System.out.printf(Locale.ROOT, "%5d %s%n", count, kind));
  }

  /** Returns the folders or files in a folder whose names end in one of some words, or all. */
  static List<Path> members(Path folder, List<String> endings) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(
              each -> endings.isEmpty() || endings.stream().anyMatch(each.toString()::endsWith))
          .sorted()
          .toList();
    }
  }
}
