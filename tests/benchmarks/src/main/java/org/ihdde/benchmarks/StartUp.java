package org.ihdde.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Arrays;
import java.util.Locale;

/** Times {@code ./ihdde simulate examples/epidemic.ihdde} as a whole process. */
public final class StartUp {
  private static final int RUNS = 11;

  private StartUp() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("./ihdde", "simulate", "examples/epidemic.ihdde")
            .directory(new File(System.getProperty("ihdde.root")))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    // The first run may build.
    seconds(command);
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      times[run] = seconds(command);
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "median %.2f s, from %.2f to %.2f s%n",
        times[RUNS / 2],
        times[0],
        times[RUNS - 1]);
  }

  private static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException("the command failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
