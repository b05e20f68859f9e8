package org.ihdde.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.ihdde.model.InvalidModelException;
import org.ihdde.solver.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. It turns whatever goes wrong into a message and an exit status. */
@Command(sortOptions = false, abbreviateSynopsis = true, optionListHeading = "%n")
abstract class Job {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit status. */
  abstract int run(Console console, Outputs outputs) throws IOException;

  final int execute(Console console) {
    try (Outputs outputs = new Outputs(console)) {
      return run(console, outputs);
    } catch (InvalidModelException e) {
      console.say(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      if (console.endedByReader()) {
        return DONE;
      }
      console.error(e.getMessage());
      showTraceIfAsked(e, console);
      return BAD_INPUT;
    } catch (SolverException e) {
      console.error(e.getMessage());
      return FAILED;
    } catch (OutOfMemoryError e) {
      console.error(
          "out of memory at %s MB; allow more, as in IHDDE_OPTS=-Xmx8g, or declare `memory` in the model"
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
      return FAILED;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      console.error("a fault in ihdde itself (" + e + "); IHDDE_TRACE=1 shows where");
      showTraceIfAsked(e, console);
      return FAILED;
    } finally {
      console.clearProgress();
    }
  }

  /** Reports why a computation ended early, if it did, and returns the exit status. */
  static int finish(Optional<? extends Exception> failure, Console console) {
    failure.ifPresent(cause -> console.error(cause.getMessage()));
    return failure.isPresent() ? FAILED : DONE;
  }

  private static void showTraceIfAsked(Throwable fault, Console console) {
    if (System.getenv("IHDDE_TRACE") != null) {
      fault.printStackTrace(console.errText());
    }
  }
}
