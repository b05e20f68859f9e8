package org.ihdde.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ihdde.model.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Convert a model from text to XMI or back, or from SBML to either.",
      "The extensions, .ihdde, .xmi and .sbml or .xml, choose the forms. Descriptions and comments are kept."
    },
    footer = "%nExample: ihdde convert examples/epidemic.ihdde epidemic.xmi")
final class ConvertCommand extends Job {
  @Parameters(index = "0", paramLabel = "IN", description = "The model to read.")
  Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
  Path target = Path.of("");

  @Override
  int run(Console console, Outputs outputs) throws IOException {

    outputs.claim(target);
    Models.save(ModelOptions.load(source, console, outputs), target);
    return DONE;
  }
}
