package org.ihdde.masters;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.ihdde.compiler.Compilation;
import org.ihdde.compiler.Tuning;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.FmuExport;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.xml.sax.InputSource;

/** An exported FMU, unpacked into a folder whose name has spaces, Unicode and a percent sign. */
record Fmu(Problem problem, FmuExport export, FmiVersion version, Path file, Path folder) {
  static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  static Fmu of(String source, FmiVersion version, Path parent) {
    return of(source, version, parent, export -> export);
  }

  static Fmu of(String source, FmiVersion version, Path parent, UnaryOperator<FmuExport> options) {
    return of(compile(source), version, parent, options);
  }

  static Fmu of(
      Problem problem, FmiVersion version, Path parent, UnaryOperator<FmuExport> options) {
    try {
      FmuExport export = options.apply(FmuExport.of(problem).withVersion(version));
      Path home = Files.createTempDirectory(parent, "fmu");
      Path file = home.resolve(export.identifier() + ".fmu");
      export.write(file);
      return new Fmu(
          problem, export, version, file, unpack(file, home.resolve("déjà vu 模型 100%25")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Exports a model with tunable parameters; with none named, all that can be. */
  static Fmu tunable(String source, FmiVersion version, Path parent, String... parameters) {
    Tuning tuning = Tuning.of(Models.parse(source, "test.ihdde").model(), Map.of(), Set.of());
    Problem problem =
        tuning.compile(parameters.length == 0 ? tuning.possible() : List.of(parameters));
    return of(problem, version, parent, export -> export);
  }

  static Problem compile(String source) {
    return Compilation.of(Models.parse(source, "test.ihdde").model()).problem();
  }

  /** Compiles a file of the project, with what it imports. */
  static Problem load(Path file) throws IOException {
    return Compilation.of(Models.load(ROOT.resolve(file)).model()).problem();
  }

  static String example(String name) {
    try {
      return Files.readString(ROOT.resolve("examples").resolve(name + ".ihdde"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path unpack(Path file, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path target = folder.resolve(entry.getName());
        Files.createDirectories(target.getParent());
        Files.copy(zip, target);
      }
    }
    return folder;
  }

  Path description() {
    return folder.resolve("modelDescription.xml");
  }

  /** Evaluates an XPath on the description. */
  String query(String path) {
    try (var in = Files.newInputStream(description())) {
      return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(in));
    } catch (IOException | XPathExpressionException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns an attribute of a variable, which in FMI 2 may stand on its child. */
  String attribute(String variable, String name) {
    return query("//ModelVariables/*[@name='" + variable + "']/descendant-or-self::*/@" + name);
  }

  int reference(String variable) {
    return Integer.parseInt(attribute(variable, "valueReference"));
  }

  String token() {
    return query("/*/@guid | /*/@instantiationToken");
  }

  String resources() {
    Path resources = folder.resolve("resources");
    return version == FmiVersion.FMI_2 ? resources.toUri().toString() : resources + "/";
  }

  /** Returns the library for this machine. */
  Path library() {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    boolean arm = System.getProperty("os.arch").equals("aarch64");
    String system = mac ? "darwin" : "linux";
    String x86 = version == FmiVersion.FMI_2 ? system + "64" : "x86_64-" + system;
    return folder
        .resolve("binaries")
        .resolve(arm ? "aarch64-" + system : x86)
        .resolve(export.identifier() + (mac ? ".dylib" : ".so"));
  }
}
