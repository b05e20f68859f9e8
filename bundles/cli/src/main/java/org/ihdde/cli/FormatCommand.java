package org.ihdde.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ihdde.io.FileErrors;
import org.ihdde.io.OutputFile;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Rewrite models in one layout, with their comments.",
      "Only spaces, line ends and semicolons change. A file with a syntax error is left as it is."
    },
    footer = "%nExample: ihdde format --check examples/neuron.ihdde")
final class FormatCommand extends Job {
  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "An .ihdde file.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Only name the files that would change; the status is then 1.")
  boolean check;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    int status = DONE;
    for (Path file : files) {
      try {
        status = Math.max(status, format(file, console));
      } catch (InvalidModelException e) {
        console.say(String.valueOf(e.getMessage()));
        status = BAD_INPUT;
      } catch (IOException e) {
        console.error(e.getMessage());
        status = BAD_INPUT;
      }
    }
    return status;
  }

  private int format(Path file, Console console) throws IOException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + Models.XMI_EXTENSION)
        || Models.isSbml(file.toString())) {
      throw new IOException(
          file + ": only text has a layout; `ihdde convert` makes text of XMI and SBML");
    }
    byte[] formatted;
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      formatted = Models.format(file).getBytes(StandardCharsets.UTF_8);
      if (Arrays.equals(formatted, Files.readAllBytes(file))) {
        return DONE;
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    if (check) {
      console.print(file + ": not formatted");
      return FAILED;
    }
    try (OutputFile out = OutputFile.open(file)) {
      out.write(formatted);
      out.commit();
    }
    console.print(file + ": formatted");
    return DONE;
  }
}
