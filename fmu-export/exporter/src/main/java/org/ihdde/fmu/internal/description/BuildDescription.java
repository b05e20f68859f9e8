package org.ihdde.fmu.internal.description;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells an importer how to build an FMU's sources. */
public final class BuildDescription {
  /** The files to compile, which include the others. */
  private static final List<String> FILES = List.of("engine.c", "model.c");

  private BuildDescription() {}

  /** Returns {@code buildDescription.xml}, for FMI 3. */
  public static byte[] write(String identifier) {
    Markup root = new Markup("fmiBuildDescription").set("fmiVersion", "3.0");
    Markup configuration = root.add("BuildConfiguration").set("modelIdentifier", identifier);
    Markup files = configuration.add("SourceFileSet").set("language", "C11");
    FILES.forEach(name -> files.add("SourceFile").set("name", name));
    return root.toDocument().getBytes(StandardCharsets.UTF_8);
  }

  /** FMI 2 lists the files in the model description. */
  static void addTo(Markup coSimulation) {
    Markup files = coSimulation.add("SourceFiles");
    FILES.forEach(name -> files.add("File").set("name", name));
  }
}
